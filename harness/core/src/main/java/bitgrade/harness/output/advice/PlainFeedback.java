package bitgrade.harness.output.advice;

import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.HintedCall;
import bitgrade.harness.model.evidence.Suspect;
import bitgrade.harness.model.evidence.TestExcerpt;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.support.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in plain text why points were lost. */
public final class PlainFeedback {
    private final Messages messages;

    public PlainFeedback(Locale language) {
        messages = Messages.of(PlainFeedback.class, language);
    }

    public String status(ExerciseResult exercise) {
        return messages.get(
                exercise.leftForFinal()
                        ? "status.deferred"
                        : "status." + exercise.status().name());
    }

    /** The assignment's name, and the score if it is only for practice. */
    public String title(StudentResult result) {
        return result.environment().practice()
                ? messages.get(
                        "practiceTitle",
                        result.assignment(),
                        Points.show(result.score(), messages.language()),
                        Points.show(result.maxScore(), messages.language()))
                : result.assignment();
    }

    /** Why the exercise had nothing to run. */
    public String of(ExerciseResult exercise) {
        String message = exercise.message() == null ? status(exercise) : exercise.message();
        return Stream.concat(
                        Stream.of(message), exercise.compileErrors().stream().map(error -> of(error)))
                .collect(Collectors.joining("\n"));
    }

    /** Why a check of the exercise did not pass. */
    public String of(ExerciseResult exercise, CheckResult check) {
        List<String> lines = new ArrayList<>();
        lines.add(
                check.message() == null
                        ? messages.get("status." + check.status().name())
                        : check.message());
        Objects.requireNonNullElse(check.compileErrors(), List.<CompileError>of())
                .forEach(error -> lines.add(of(error)));
        Counterexample example = check.counterexample();
        if (example != null) {
            example.earlierCalls().forEach(call -> add(lines, "after", call));
            add(lines, "test", example.test() == null ? null : of(example.test()));
            add(lines, "call", example.call());
            add(lines, "expected", example.expected());
            add(lines, "actual", example.actual());
            example.frames().stream().limit(1).forEach(frame -> add(lines, "where", of(frame)));
        }
        add(lines, "hint", check.hint());
        exercise.suspects().stream()
                .filter(suspect -> suspect.checks().contains(check.id()))
                .forEach(suspect -> add(lines, "suspect", of(suspect)));
        HintedCall other = check.otherFault();
        if (other != null) {
            add(lines, "otherCall", other.call());
            add(lines, "hint", other.hint());
        }
        return String.join("\n", lines);
    }

    private void add(List<String> lines, String label, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            lines.add(messages.get("labelled", messages.get(label), value));
        }
    }

    static String of(Counterexample.Frame frame) {
        return frame.method() + " (" + place(frame.file(), frame.line()) + ")";
    }

    static String of(Suspect suspect) {
        return place(suspect.file(), suspect.line()) + ": " + suspect.reason();
    }

    static String of(TestExcerpt test) {
        return test.name() + " (" + place(test.file(), test.line()) + ")";
    }

    static String of(CompileError error) {
        return place(error.file(), error.line()) + ": " + error.message();
    }

    private static String place(String file, int line) {
        return line > 0 ? file + ":" + line : file;
    }
}
