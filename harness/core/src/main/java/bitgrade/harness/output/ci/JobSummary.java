package bitgrade.harness.output.ci;

import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.advice.Advice;
import bitgrade.harness.output.advice.AdviceLines;
import bitgrade.harness.output.advice.Fix;
import bitgrade.harness.output.advice.PlainFeedback;
import bitgrade.harness.output.advice.StartingPoint;
import bitgrade.harness.support.text.Messages;
import bitgrade.harness.support.text.PrintableText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A result as GitHub's Markdown. A student's text stands only inside {@code pre}, where Markdown is not read. */
public final class JobSummary {
    private static final int LONGEST_LINE = 1000;

    private final Locale language;
    private final Messages messages;
    private final AdviceLines adviceLines;

    public JobSummary(Locale language) {
        this.language = language;
        this.messages = Messages.of(JobSummary.class, language);
        this.adviceLines = new AdviceLines(language);
    }

    /** As many whole parts as fit, the most urgent first. */
    public String of(StudentResult result, long mostBytes) {
        String cut = "\n" + messages.get("cut") + "\n";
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
        parts.add(
                "\n## " + messages.get(practice ? "practiceScore" : "score", points(result.score(), result.maxScore()))
                        + "\n" + (practice ? "\n" + messages.get("practice") + "\n" : ""));
        parts.add("\n" + messages.get("columns") + "\n|---|--:|---|\n"
                + result.exercises().stream().map(each -> row(each, advice)).collect(Collectors.joining()));
        if (result.unreadable()) {
            parts.add("\n" + adviceLines.unreadable() + "\n");
        }
        if (!result.notes().isEmpty()) {
            parts.add(block(result.notes()));
        }
        for (int i = 0; i < advice.fixes().size(); i++) {
            Fix fix = advice.fixes().get(i);
            List<String> lines = new ArrayList<>(List.of(adviceLines.heading(fix), ""));
            lines.addAll(adviceLines.details(fix));
            parts.add("\n### " + messages.get("fix", i + 1) + "\n" + block(lines));
        }
        StartingPoint start = advice.start();
        if (advice.fixes().isEmpty() && start != null) {
            parts.add(block(adviceLines.start(start)));
        }
        if (!advice.broken().isEmpty()) {
            parts.add(block(advice.broken().stream().map(adviceLines::broken).toList()));
        }
        if (!advice.deferred().isEmpty()) {
            parts.add(block(adviceLines.deferred(advice)));
        }
        return parts;
    }

    private String row(ExerciseResult exercise, Advice advice) {
        String status = advice.isUnstarted(exercise.id())
                ? messages.get("unstarted")
                : new PlainFeedback(language).status(exercise);
        return "| " + PrintableText.line(exercise.title()).replaceAll("\\p{Punct}", "\\\\$0") + " | "
                + points(exercise.score(), exercise.maxScore()) + " | " + status + " |\n";
    }

    private String points(double score, double most) {
        return Points.show(score, language) + " / " + Points.show(most, language);
    }

    private static String block(List<String> lines) {
        return lines.stream()
                .map(line -> PrintableText.line(StringUtils.abbreviate(line, LONGEST_LINE)))
                .map(line -> line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
                .collect(Collectors.joining("\n", "\n<pre>\n", "\n</pre>\n"));
    }
}
