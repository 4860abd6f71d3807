package bitgrade.harness.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one exercise. Every check is listed, as skipped if there was nothing to run.
 *
 * @param solution the class that was graded
 * @param message why there was nothing to grade, and what to do about it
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
        List<CheckResult> checks) {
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
}
