package bitgrade.harness.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one check.
 *
 * @param id the name of the check's method, the same in every language
 * @param method the solution's method that failed it, or for whose sake it was skipped
 * @param message why it failed or was skipped
 * @param hint names a known slip that the solution's answers match
 * @param compileErrors those of the method that the call reached, if it does not compile
 */
public record CheckResult(
        String id,
        String name,
        Kind kind,
        Status status,
        double score,
        double maxScore,
        @Nullable Cause cause,
        @Nullable String method,
        @Nullable String message,
        @Nullable String hint,
        @Nullable Counterexample counterexample,
        @Nullable GrowthCurve growth,
        @Nullable List<CompileError> compileErrors) {
    /** What a check is about. */
    public enum Kind {
        EXAMPLE,
        PROPERTY,
        RULE,
        GROWTH
    }

    /** Only a passed check earns points, and a broken one, which is skipped. */
    public enum Status {
        PASSED,
        FAILED,
        SKIPPED
    }

    /** Whether the check itself is at fault, so that it gave its points. */
    public boolean broken() {
        return cause == Cause.PACK_FAULT;
    }

    /** Whether a kit left it for final grading. Any other skipped check names a method, or has no message. */
    public boolean leftForFinal() {
        return status == Status.SKIPPED && maxScore == 0 && method == null && message != null;
    }
}
