package bitgrade.harness.output.terminal;

import bitgrade.harness.model.result.BrokenCheck;
import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.advice.Advice;
import bitgrade.harness.output.advice.AdviceLines;
import bitgrade.harness.output.advice.Fix;
import bitgrade.harness.output.advice.PlainFeedback;
import bitgrade.harness.output.advice.StartingPoint;
import bitgrade.harness.output.terminal.Terminal.Style;
import bitgrade.harness.support.text.Messages;
import bitgrade.harness.support.text.PrintableText;
import bitgrade.harness.support.text.Truncation;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Tells results on the terminal, in short. The report has the rest. */
public final class TerminalSummary {
    private static final int NAME_WIDTH = 24;
    private static final int RULE_WIDTH = 72;
    private static final int MOST_CHARACTERS = 240;

    private final Terminal terminal;
    private final Messages messages;
    private final PlainFeedback feedback;
    private final AdviceLines adviceLines;

    public TerminalSummary(Terminal terminal, Locale language) {
        this.terminal = terminal;
        this.messages = Messages.of(TerminalSummary.class, language);
        this.feedback = new PlainFeedback(language);
        this.adviceLines = new AdviceLines(language);
    }

    /** The score, the exercises, the thing to fix next in full, and the other causes in short. */
    public void student(StudentResult result) {
        Advice advice = Advice.on(result);
        terminal.say(
                Style.STRONG,
                row(
                        messages.get(result.environment().practice() ? "practice" : "total"),
                        result.score(),
                        result.maxScore()));
        for (ExerciseResult exercise : result.exercises()) {
            if (!advice.isUnstarted(exercise.id())) {
                terminal.say(
                        exercise.status() == ExerciseResult.Status.PASSED ? Style.GOOD : Style.BAD,
                        row(exercise.id(), exercise.score(), exercise.maxScore()) + "  " + feedback.status(exercise));
            }
        }
        if (!advice.unstarted().isEmpty()) {
            terminal.say(adviceLines.unstarted(advice));
        }
        if (result.unreadable()) {
            terminal.say(Style.BAD, "\n" + adviceLines.unreadable());
        }
        result.notes().forEach(note -> terminal.say(messages.get("note", PrintableText.line(note))));
        advice.broken().forEach(broken -> terminal.warn(adviceLines.broken(broken)));
        if (!advice.deferred().isEmpty()) {
            terminal.say("");
            adviceLines.deferred(advice).forEach(terminal::say);
        }
        StartingPoint start = advice.start();
        if (!advice.fixes().isEmpty()) {
            fixes(advice.fixes());
        } else if (start != null && !result.unreadable()) {
            terminal.say("");
            adviceLines.start(start).forEach(terminal::say);
        }
        terminal.say("");
    }

    /** One line for a student of a class. */
    public void row(StudentResult result) {
        String row = row(result.student(), result.score(), result.maxScore());
        String note = result.notes().isEmpty()
                ? ""
                : "  " + PrintableText.line(result.notes().get(0));
        if (result.fullMarks()) {
            terminal.say(Style.GOOD, row + cut(note));
        } else {
            terminal.say(row + cut(note));
        }
    }

    public void kept(int kept, int due) {
        terminal.say(messages.get("kept", kept, due));
    }

    public void wholeClass(ClassResult results) {
        BrokenCheck.in(results.students()).forEach(broken -> terminal.warn(adviceLines.broken(broken)));
        terminal.say(
                Style.STRONG,
                messages.get(
                        "graded", results.students().size(), Points.show(results.meanScore(), messages.language())));
        List<StudentResult> toReview = results.students().stream()
                .filter(result -> !result.review().isEmpty())
                .toList();
        if (!toReview.isEmpty()) {
            terminal.say(Style.BAD, messages.get("review", toReview.size()));
            toReview.forEach(result -> terminal.say("  "
                    + messages.get(
                            "reasons", PrintableText.line(result.student()), String.join(", ", result.reviewWords()))));
        }
        if (!results.ungraded().isEmpty()) {
            terminal.say(Style.BAD, messages.get("ungraded", String.join(", ", results.ungraded())));
        }
    }

    public void shard(String shard) {
        terminal.say(messages.get("shard", shard));
    }

    public void report(Path page) {
        terminal.say(messages.get("report", page));
    }

    /** Sets a check that follows a save apart from the one before. */
    public void again(List<String> exercises) {
        terminal.say("\n" + "-".repeat(RULE_WIDTH));
        terminal.say(exercises.isEmpty() ? messages.get("same") : messages.get("again", String.join(", ", exercises)));
    }

    public void watching() {
        terminal.say(messages.get("watching"));
    }

    public void moved(StudentResult result, double before) {
        terminal.say(messages.get(
                "moved",
                result.student(),
                Points.show(before, messages.language()),
                Points.show(result.score(), messages.language())));
    }

    private void fixes(List<Fix> fixes) {
        terminal.say("");
        terminal.say(Style.STRONG, cut(adviceLines.next(adviceLines.heading(fixes.get(0)))));
        adviceLines.details(fixes.get(0)).forEach(line -> terminal.say("    " + cut(line)));
        if (fixes.size() > 1) {
            terminal.say("");
            terminal.say(Style.STRONG, adviceLines.later());
        }
        for (Fix fix : fixes.subList(1, fixes.size())) {
            terminal.say("  " + cut(adviceLines.heading(fix)));
            terminal.say("    " + cut(adviceLines.gist(fix)));
        }
    }

    private static String cut(String line) {
        return Truncation.toWords(MOST_CHARACTERS, line);
    }

    private String row(String name, double score, double maxScore) {
        return String.format(
                "%s %6s / %s",
                Terminal.pad(PrintableText.line(name), NAME_WIDTH),
                Points.show(score, messages.language()),
                Points.show(maxScore, messages.language()));
    }
}
