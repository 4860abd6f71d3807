package bitgrade.harness.output.advice;

import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.HintedCall;
import bitgrade.harness.model.evidence.Listing;
import bitgrade.harness.model.evidence.Suspect;
import bitgrade.harness.model.evidence.TestExcerpt;
import bitgrade.harness.model.result.BrokenCheck;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.support.text.Messages;
import bitgrade.harness.support.text.PrintableText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Advice as lines for a terminal. No text of a student's starts a line of its own. */
public final class AdviceLines {
    private static final int MOST_ERRORS = 3;
    private static final int MOST_EARLIER_CALLS = 3;

    private final Messages messages;

    public AdviceLines(Locale language) {
        messages = Messages.of(AdviceLines.class, language);
    }

    public String next(String what) {
        return labelled("next", what);
    }

    public String later() {
        return messages.get("later");
    }

    public String unreadable() {
        return messages.get("unreadable");
    }

    public String heading(Fix fix) {
        return PrintableText.line(messages.get(
                "briefHeading",
                messages.get(fix.heading(), fix.subject()),
                ids(fix.exercises()),
                points(fix.points())));
    }

    public String unstarted(Advice advice) {
        return labelled("unstarted", ids(advice.unstarted())) + " (" + points(advice.unstartedPoints()) + ")";
    }

    public List<String> start(StartingPoint start) {
        ExerciseResult exercise = start.exercise();
        List<String> lines = new ArrayList<>();
        lines.add(messages.get("start", exercise.title()));
        lines.add("    " + Objects.requireNonNullElse(exercise.message(), messages.get("startStub")));
        if (start.statement() != null) {
            lines.add("    " + labelled("statement", start.statement()));
        }
        if (start.stub() != null) {
            lines.add("    " + labelled("stub", PrintableText.line(start.stub())));
        }
        return lines;
    }

    /** A heading, then a line for each exercise. */
    public List<String> deferred(Advice advice) {
        List<String> lines = new ArrayList<>(List.of(messages.get("deferred")));
        for (DeferredChecks each : advice.deferred()) {
            String names = each.checks().stream().map(CheckResult::name).collect(Collectors.joining(" · "));
            lines.add("  " + messages.get("labelled", each.exercise().id(), names));
        }
        return lines;
    }

    /** Names the check, and says what is wrong with it. */
    public String broken(BrokenCheck broken) {
        return PrintableText.line(messages.get(
                "labelled",
                broken.exercise().id() + "." + broken.check().id(),
                String.valueOf(broken.check().message()).replace('\n', ' ')));
    }

    /** The one line that says most. */
    public String gist(Fix fix) {
        CheckResult check = fix.lead().check();
        if (!fix.errors().isEmpty()) {
            return PrintableText.line(PlainFeedback.of(fix.errors().get(0).error()));
        }
        if (check.hint() != null) {
            return labelled("hint", PrintableText.line(check.hint()));
        }
        return fix.suspects().isEmpty()
                ? why(fix)
                : PrintableText.line(PlainFeedback.of(fix.suspects().get(0)));
    }

    public List<String> details(Fix fix) {
        List<String> lines = new ArrayList<>(List.of(why(fix)));
        fix.errors().stream().limit(MOST_ERRORS).forEach(excerpt -> {
            PlainFeedback.of(excerpt.error())
                    .lines()
                    .limit(MOST_ERRORS)
                    .forEach(line -> lines.add(PrintableText.line(line)));
            add(lines, "  ", excerpt.line(), true);
        });
        CheckResult check = fix.lead().check();
        Counterexample example = check.counterexample();
        if (example != null && fix.kind() == Fix.Kind.FAULT) {
            addExample(lines, example, AnswerComparison.of(fix.lead(), example).distinctWhenCut());
            if (fix.suspects().stream()
                    .limit(1)
                    .noneMatch(suspect -> example.frames().stream()
                            .limit(1)
                            .anyMatch(top ->
                                    top.line() == suspect.line() && top.file().equals(suspect.file())))) {
                addTopFrame(lines, example);
            }
        }
        if (check.hint() != null) {
            lines.add(labelled("hint", PrintableText.line(check.hint())));
        }
        addSuspects(lines, fix.suspects());
        HintedCall other = fix.otherHint();
        if (other != null) {
            lines.add(labelled("otherCall", PrintableText.line(other.call())));
            lines.add(labelled("hint", PrintableText.line(other.hint())));
        }
        return lines;
    }

    /** The first as a compiler would show it, and the others by their places. */
    private void addSuspects(List<String> lines, List<Suspect> suspects) {
        if (suspects.isEmpty()) {
            return;
        }
        Suspect first = suspects.get(0);
        lines.add(labelled("suspect", PrintableText.line(PlainFeedback.of(first))));
        Listing excerpt = first.excerpt();
        for (Listing.Line line : excerpt == null ? List.<Listing.Line>of() : excerpt.lines()) {
            lines.add(String.format(
                            Locale.ROOT,
                            "%s %4d | %s",
                            line.number() == first.line() ? ">" : " ",
                            line.number(),
                            PrintableText.line(line.text()))
                    .stripTrailing());
        }
        if (suspects.size() > 1) {
            lines.add(labelled(
                    "otherSuspects",
                    PrintableText.line(suspects.stream()
                            .skip(1)
                            .map(other -> other.file() + ":" + other.line())
                            .collect(Collectors.joining(", ")))));
        }
    }

    private void addExample(List<String> lines, Counterexample example, AnswerComparison comparison) {
        List<String> earlier = example.earlierCalls();
        if (earlier.size() > MOST_EARLIER_CALLS) {
            lines.add(labelled("after", "…"));
        }
        earlier.subList(Math.max(0, earlier.size() - MOST_EARLIER_CALLS), earlier.size())
                .forEach(call -> lines.add(labelled("after", PrintableText.line(call))));
        TestExcerpt test = example.test();
        if (test != null) {
            lines.add(labelled("test", PrintableText.line(PlainFeedback.of(test))));
        }
        lines.add(labelled("call", PrintableText.line(example.call())));
        String expected = labelled(example.othersAreRight() ? "oneRight" : "expected", "");
        String actual = labelled("actual", "");
        String column = "%-" + Math.max(expected.length(), actual.length()) + "s";
        add(lines, String.format(column, expected), comparison.expected(), false);
        add(lines, String.format(column, actual), comparison.actual(), true);
    }

    private void addTopFrame(List<String> lines, Counterexample example) {
        example.frames().stream().limit(1).forEach(frame -> {
            lines.add(labelled("where", PrintableText.line(PlainFeedback.of(frame))));
            add(lines, "  ", MarkedText.plain(Objects.requireNonNullElse(frame.source(), "")), false);
        });
    }

    private static void add(List<String> lines, String label, @Nullable MarkedText value, boolean carets) {
        if (value != null && !value.text().isEmpty()) {
            MarkedText shown = value.narrow();
            lines.add(label + shown.text());
            if (carets && !shown.mark().isEmpty()) {
                lines.add(" ".repeat(label.length()) + shown.carets());
            }
        }
    }

    private String why(Fix fix) {
        if (fix.kind() == Fix.Kind.UNWRITTEN) {
            return messages.get("unwritten");
        }
        CheckResult check = fix.lead().check();
        return PrintableText.line(
                fix.obstacles().isEmpty()
                        ? Objects.requireNonNullElse(check.message(), check.name())
                        : fix.obstacles().get(0).replace('\n', ' '));
    }

    private String labelled(String label, String value) {
        return messages.get("labelled", messages.get(label), value);
    }

    private String points(double points) {
        return messages.get(points == 1 ? "point" : "points", Points.show(points, messages.language()));
    }

    private static String ids(List<ExerciseResult> exercises) {
        return exercises.stream().map(ExerciseResult::id).collect(Collectors.joining(", "));
    }
}
