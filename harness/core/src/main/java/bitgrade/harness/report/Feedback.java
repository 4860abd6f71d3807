package bitgrade.harness.report;

import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.CompileError;
import bitgrade.harness.result.Counterexample;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.Points;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in plain text why points were lost. */
public final class Feedback {
    private final Texts texts;

    public Feedback(Locale language) {
        texts = Texts.beside(Feedback.class, language);
    }

    public String status(ExerciseResult exercise) {
        return texts.get(
                exercise.leftForFinal()
                        ? "status.deferred"
                        : "status." + exercise.status().name());
    }

    /** The assignment's name, and the score if it is only for practice. */
    public String title(StudentResult result) {
        return result.environment().practice()
                ? texts.get(
                        "practiceTitle",
                        result.assignment(),
                        Points.show(result.score(), texts.language()),
                        Points.show(result.maxScore(), texts.language()))
                : result.assignment();
    }

    /** Why the exercise had nothing to run. */
    public String of(ExerciseResult exercise) {
        String message = exercise.message() == null ? status(exercise) : exercise.message();
        return Stream.concat(
                        Stream.of(message), exercise.compileErrors().stream().map(error -> of(error)))
                .collect(Collectors.joining("\n"));
    }

    /** Why the check did not pass. */
    public String of(CheckResult check) {
        List<String> lines = new ArrayList<>();
        lines.add(check.message() == null ? texts.get("status." + check.status().name()) : check.message());
        Objects.requireNonNullElse(check.compileErrors(), List.<CompileError>of())
                .forEach(error -> lines.add(of(error)));
        Counterexample example = check.counterexample();
        if (example != null) {
            example.earlierCalls().forEach(call -> add(lines, "after", call));
            add(lines, "call", example.call());
            add(lines, "expected", example.expected());
            add(lines, "actual", example.actual());
            example.frames().stream().limit(1).forEach(frame -> add(lines, "where", of(frame)));
        }
        add(lines, "hint", check.hint());
        return String.join("\n", lines);
    }

    private void add(List<String> lines, String label, @Nullable String value) {
        if (value != null) {
            lines.add(texts.get("labelled", texts.get(label), value));
        }
    }

    static String of(Counterexample.Frame frame) {
        return frame.method() + " (" + place(frame.file(), frame.line()) + ")";
    }

    static String of(CompileError error) {
        return place(error.file(), error.line()) + ": " + error.message();
    }

    private static String place(String file, int line) {
        return line > 0 ? file + ":" + line : file;
    }
}
