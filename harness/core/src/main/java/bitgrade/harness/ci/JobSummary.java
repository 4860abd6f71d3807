package bitgrade.harness.ci;

import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.harness.report.Advice;
import bitgrade.harness.report.Briefing;
import bitgrade.harness.report.Feedback;
import bitgrade.harness.report.Fix;
import bitgrade.harness.report.Start;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.Points;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.Printable;
import bitgrade.harness.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A result as GitHub's Markdown. A student's text stands only inside {@code pre}, where Markdown is not read. */
public final class JobSummary {
    private static final int LONGEST_LINE = 1000;

    private final Locale language;
    private final Texts texts;
    private final Briefing briefing;

    public JobSummary(Locale language) {
        this.language = language;
        this.texts = Texts.beside(JobSummary.class, language);
        this.briefing = new Briefing(language);
    }

    /** As many whole parts as fit, the most urgent first. */
    public String of(StudentResult result, long mostBytes) {
        String cut = "\n" + texts.get("cut") + "\n";
        long room = mostBytes - cut.getBytes(UTF_8).length;
        if (room < 0) {
            return "";
        }
        StringBuilder summary = new StringBuilder();
        for (String part : parts(result)) {
            room -= part.getBytes(UTF_8).length;
            if (room < 0) {
                return summary + cut;
            }
            summary.append(part);
        }
        return summary.toString();
    }

    private List<String> parts(StudentResult result) {
        Advice advice = Advice.on(result);
        boolean practice = result.environment().practice();
        List<String> parts = new ArrayList<>();
        parts.add("\n## " + texts.get(practice ? "practiceScore" : "score", points(result.score(), result.maxScore()))
                + "\n" + (practice ? "\n" + texts.get("practice") + "\n" : ""));
        parts.add("\n" + texts.get("columns") + "\n|---|--:|---|\n"
                + result.exercises().stream().map(each -> row(each, advice)).collect(Collectors.joining()));
        if (result.unreadable()) {
            parts.add("\n" + briefing.unreadable() + "\n");
        }
        if (!result.notes().isEmpty()) {
            parts.add(block(result.notes()));
        }
        for (int i = 0; i < advice.fixes().size(); i++) {
            Fix fix = advice.fixes().get(i);
            List<String> lines = new ArrayList<>(List.of(briefing.heading(fix), ""));
            lines.addAll(briefing.details(fix));
            parts.add("\n### " + texts.get("fix", i + 1) + "\n" + block(lines));
        }
        Start start = advice.start();
        if (advice.fixes().isEmpty() && start != null) {
            parts.add(block(briefing.start(start)));
        }
        if (!advice.broken().isEmpty()) {
            parts.add(block(advice.broken().stream().map(briefing::broken).toList()));
        }
        if (!advice.deferred().isEmpty()) {
            parts.add(block(briefing.deferred(advice)));
        }
        return parts;
    }

    private String row(ExerciseResult exercise, Advice advice) {
        String status =
                advice.isUnstarted(exercise.id()) ? texts.get("unstarted") : new Feedback(language).status(exercise);
        return "| " + Printable.line(exercise.title()).replaceAll("\\p{Punct}", "\\\\$0") + " | "
                + points(exercise.score(), exercise.maxScore()) + " | " + status + " |\n";
    }

    private String points(double score, double most) {
        return Points.show(score, language) + " / " + Points.show(most, language);
    }

    private static String block(List<String> lines) {
        return lines.stream()
                .map(line -> Printable.line(StringUtils.abbreviate(line, LONGEST_LINE)))
                .map(line -> line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
                .collect(Collectors.joining("\n", "\n<pre>\n", "\n</pre>\n"));
    }
}
