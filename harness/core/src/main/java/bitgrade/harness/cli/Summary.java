package bitgrade.harness.cli;

import bitgrade.harness.cli.Terminal.Style;
import bitgrade.harness.report.Advice;
import bitgrade.harness.report.Briefing;
import bitgrade.harness.report.Feedback;
import bitgrade.harness.report.Fix;
import bitgrade.harness.report.Start;
import bitgrade.harness.result.Broken;
import bitgrade.harness.result.ClassResult;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.Points;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.run.Shard;
import bitgrade.harness.run.Tally;
import bitgrade.harness.text.Printable;
import bitgrade.harness.text.Shortened;
import bitgrade.harness.text.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Tells results on the terminal, in short. The report has the rest. */
final class Summary {
    private static final int NAME_WIDTH = 24;
    private static final int RULE_WIDTH = 72;
    private static final int MOST_CHARACTERS = 240;

    private final Terminal terminal;
    private final Texts texts;
    private final Feedback feedback;
    private final Briefing briefing;

    Summary(Terminal terminal, Locale language) {
        this.terminal = terminal;
        this.texts = Texts.beside(Summary.class, language);
        this.feedback = new Feedback(language);
        this.briefing = new Briefing(language);
    }

    /** The score, the exercises, the thing to fix next in full, and the other causes in short. */
    void student(StudentResult result) {
        Advice advice = Advice.on(result);
        terminal.say(
                Style.STRONG,
                row(
                        texts.get(result.environment().practice() ? "practice" : "total"),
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
            terminal.say(briefing.unstarted(advice));
        }
        if (result.unreadable()) {
            terminal.say(Style.BAD, "\n" + briefing.unreadable());
        }
        result.notes().forEach(note -> terminal.say(texts.get("note", Printable.line(note))));
        advice.broken().forEach(broken -> terminal.warn(briefing.broken(broken)));
        if (!advice.deferred().isEmpty()) {
            terminal.say("");
            briefing.deferred(advice).forEach(terminal::say);
        }
        Start start = advice.start();
        if (!advice.fixes().isEmpty()) {
            fixes(advice.fixes());
        } else if (start != null && !result.unreadable()) {
            terminal.say("");
            briefing.start(start).forEach(terminal::say);
        }
        terminal.say("");
    }

    /** One line for a student of a class. */
    void row(StudentResult result) {
        String row = row(result.student(), result.score(), result.maxScore());
        String note = result.notes().isEmpty()
                ? ""
                : "  " + Printable.line(result.notes().get(0));
        if (result.fullMarks()) {
            terminal.say(Style.GOOD, row + cut(note));
        } else {
            terminal.say(row + cut(note));
        }
    }

    void kept(int kept, int due) {
        terminal.say(texts.get("kept", kept, due));
    }

    void cohort(Tally tally) {
        tally.outcomes().forEach(outcome -> outcome.movedFrom().ifPresent(before -> moved(outcome.result(), before)));
        ClassResult results = tally.results();
        Broken.in(results.students()).forEach(broken -> terminal.warn(briefing.broken(broken)));
        terminal.say(
                Style.STRONG,
                texts.get("graded", results.students().size(), Points.show(results.meanScore(), texts.language())));
        List<StudentResult> toReview = results.students().stream()
                .filter(result -> !result.review().isEmpty())
                .toList();
        if (!toReview.isEmpty()) {
            terminal.say(Style.BAD, texts.get("review", toReview.size()));
            toReview.forEach(result -> terminal.say("  "
                    + texts.get("reasons", Printable.line(result.student()), String.join(", ", result.reviewWords()))));
        }
        if (!results.ungraded().isEmpty()) {
            terminal.say(Style.BAD, texts.get("ungraded", String.join(", ", results.ungraded())));
        }
    }

    void shard(Shard shard, Tally tally) {
        cohort(tally);
        terminal.say(texts.get("shard", shard));
    }

    void report(Path page) {
        terminal.say(texts.get("report", page));
    }

    /** Sets a check that follows a save apart from the one before. */
    void again(List<String> exercises) {
        terminal.say("\n" + "-".repeat(RULE_WIDTH));
        terminal.say(exercises.isEmpty() ? texts.get("same") : texts.get("again", String.join(", ", exercises)));
    }

    void watching() {
        terminal.say(texts.get("watching"));
    }

    private void moved(StudentResult result, double before) {
        terminal.say(texts.get(
                "moved",
                result.student(),
                Points.show(before, texts.language()),
                Points.show(result.score(), texts.language())));
    }

    private void fixes(List<Fix> fixes) {
        terminal.say("");
        terminal.say(Style.STRONG, cut(briefing.next(briefing.heading(fixes.get(0)))));
        briefing.details(fixes.get(0)).forEach(line -> terminal.say("    " + cut(line)));
        if (fixes.size() > 1) {
            terminal.say("");
            terminal.say(Style.STRONG, briefing.later());
        }
        for (Fix fix : fixes.subList(1, fixes.size())) {
            terminal.say("  " + cut(briefing.heading(fix)));
            terminal.say("    " + cut(briefing.gist(fix)));
        }
    }

    private static String cut(String line) {
        return Shortened.toWords(MOST_CHARACTERS, line);
    }

    private String row(String name, double score, double maxScore) {
        return String.format(
                "%s %6s / %s",
                Terminal.pad(Printable.line(name), NAME_WIDTH),
                Points.show(score, texts.language()),
                Points.show(maxScore, texts.language()));
    }
}
