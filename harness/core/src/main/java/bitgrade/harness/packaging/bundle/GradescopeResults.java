package bitgrade.harness.packaging.bundle;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.advice.AdviceLines;
import bitgrade.harness.output.advice.PlainFeedback;
import bitgrade.harness.support.text.Messages;
import bitgrade.harness.support.text.PrintableText;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** Gradescope's results.json. All of it is declared plain text, since the default is HTML. */
final class GradescopeResults {
    private static final int LONGEST_OUTPUT = 10_000;

    private final Locale language;
    private final Messages messages;
    private final PlainFeedback feedback;

    GradescopeResults(Locale language) {
        this.language = language;
        this.messages = Messages.of(GradescopeResults.class, language);
        this.feedback = new PlainFeedback(language);
    }

    /** What stands until grading has ended well. It has no score, so that a fault is not reported as a zero. */
    ObjectNode notGraded() {
        ObjectNode results = results().put("output", messages.get("notGraded.why"));
        results.putArray("tests")
                .addObject()
                .put("name", messages.get("notGraded"))
                .put("status", "failed");
        return results;
    }

    ObjectNode of(StudentResult result, Assignment assignment) {
        ObjectNode results = results().put("score", result.score());
        results.put("execution_time", Math.round(result.timing().millis() / 1000.0));
        results.putObject("extra_data").putPOJO("environment", result.environment());
        ArrayNode tests = results.putArray("tests");
        List<CheckPoints> visible = new ArrayList<>();
        for (int i = 0; i < result.exercises().size(); i++) {
            ExerciseResult exercise = result.exercises().get(i);
            for (CheckPoints share : CheckPoints.of(exercise)) {
                boolean heldBack = assignment.tasks().get(i).heldBack().stream()
                        .anyMatch(check -> check.id().equals(share.check().id()));
                tests.add(test(exercise, share).put("visibility", heldBack ? "after_published" : "visible"));
                if (!heldBack) {
                    visible.add(share);
                }
            }
        }
        return results.put("output", overview(result, visible, tests.size() - visible.size()));
    }

    private ObjectNode test(ExerciseResult exercise, CheckPoints share) {
        ObjectNode test = ServiceFiles.object()
                .put("name", exercise.id() + ": " + share.check().name())
                .put("status", share.passed() ? "passed" : "failed")
                .put("score", points(share.score()))
                .put("max_score", points(share.most()));
        return share.passed() && !share.check().broken()
                ? test
                : test.put(
                        "output", shown(exercise.ran() ? feedback.of(exercise, share.check()) : feedback.of(exercise)));
    }

    /** Gradescope hides the total once any test is hidden, so this tells the sum of the others, and no more. */
    private String overview(StudentResult result, List<CheckPoints> visible, int hidden) {
        String score = Points.show(
                points(visible.stream().mapToLong(CheckPoints::score).sum()), language);
        String most =
                Points.show(points(visible.stream().mapToLong(CheckPoints::most).sum()), language);
        List<String> lines = new ArrayList<>();
        lines.add(hidden == 0 ? messages.get("score", score, most) : messages.get("visibleScore", score, most, hidden));
        if (result.unreadable()) {
            lines.add(new AdviceLines(language).unreadable());
        }
        result.notes().forEach(note -> lines.add(PrintableText.line(note)));
        return shown(String.join("\n", lines));
    }

    private static ObjectNode results() {
        return ServiceFiles.object()
                .put("output_format", "text")
                .put("test_output_format", "text")
                .put("test_name_format", "text")
                .put("stdout_visibility", "hidden");
    }

    private static String shown(String text) {
        return PrintableText.text(StringUtils.abbreviate(text, LONGEST_OUTPUT));
    }

    private static double points(long hundredths) {
        return hundredths / (double) CheckPoints.PER_POINT;
    }
}
