package bitgrade.harness.model.result;

import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.evidence.Suspect;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one exercise. Every check is listed, as skipped if there was nothing to run.
 *
 * @param solution the class that was graded
 * @param message why there was nothing to grade, and what to do about it
 * @param absent whether nothing was handed in that even comes close to a solution
 * @param suspects the likeliest first
 * @param statement as Markdown, unless the exercise is absent
 */
public record ExerciseResult(
        String id,
        String title,
        Status status,
        double score,
        double maxScore,
        @Nullable String solution,
        @Nullable String message,
        List<CompileError> compileErrors,
        List<CheckResult> checks,
        boolean absent,
        String engine,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Suspect> suspects,
        @Nullable String statement) {
    /** That of the results which name none. */
    public static final String FIRST_ENGINE = "differential";

    public ExerciseResult {
        engine = Objects.requireNonNullElse(engine, FIRST_ENGINE);
        suspects = Objects.requireNonNullElse(suspects, List.of());
    }

    /** Of an exercise for which something was handed in. */
    public ExerciseResult(
            String id,
            String title,
            Status status,
            double score,
            double maxScore,
            @Nullable String solution,
            @Nullable String message,
            List<CompileError> compileErrors,
            List<CheckResult> checks) {
        this(
                id,
                title,
                status,
                score,
                maxScore,
                solution,
                message,
                compileErrors,
                checks,
                false,
                FIRST_ENGINE,
                List.of(),
                null);
    }

    /** Written in lower case, with a hyphen. */
    public enum Status {
        PASSED,
        FAILED,
        MISSING,
        NOT_COMPILED
    }

    /** Whether there was a solution to run the checks on. */
    public boolean ran() {
        return status == Status.PASSED || status == Status.FAILED;
    }

    /** Whether there is a solution, but a kit could run none of the checks on it. */
    public boolean leftForFinal() {
        return ran() && !checks.isEmpty() && checks.stream().allMatch(CheckResult::leftForFinal);
    }

    /** Its checks are the same but for their traces. */
    public ExerciseResult diagnosed(List<CheckResult> traced, List<Suspect> lines) {
        return new ExerciseResult(
                id,
                title,
                status,
                score,
                maxScore,
                solution,
                message,
                compileErrors,
                traced,
                absent,
                engine,
                lines,
                statement);
    }

    /** With only what the class page shows: little evidence, short messages, and the first compile error. */
    public ExerciseResult summarised(UnaryOperator<String> cut) {
        return new ExerciseResult(
                id,
                title,
                status,
                score,
                maxScore,
                solution,
                message == null ? null : cut.apply(message),
                compileErrors.stream().limit(1).toList(),
                checks.stream().map(check -> check.summarised(cut)).toList(),
                absent,
                engine,
                List.of(),
                null);
    }
}
