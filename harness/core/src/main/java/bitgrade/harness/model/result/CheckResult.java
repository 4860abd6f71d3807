package bitgrade.harness.model.result;

import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.GrowthCurve;
import bitgrade.harness.model.evidence.HintedCall;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one check. A {@link CheckVerdict} makes one.
 *
 * @param id the name of the check's method, the same in every language
 * @param method the solution's method that failed it, or for whose sake it was skipped
 * @param message why it failed or was skipped
 * @param hint names a known slip that explains the counterexample
 * @param otherFault a known slip that explains another failing call, and not that one
 * @param compileErrors those of the method that the call reached, if it does not compile
 * @param leftForFinal whether a kit left it for final grading
 * @param unwritten whether the call met a placeholder, such as a stub's throw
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
        @Nullable HintedCall otherFault,
        @Nullable Counterexample counterexample,
        @Nullable GrowthCurve growth,
        @Nullable List<CompileError> compileErrors,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean leftForFinal,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean unwritten) {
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

    public CheckResult withCounterexample(Counterexample example) {
        return new CheckResult(
                id,
                name,
                kind,
                status,
                score,
                maxScore,
                cause,
                method,
                message,
                hint,
                otherFault,
                example,
                growth,
                compileErrors,
                leftForFinal,
                unwritten);
    }

    /** Without most of its evidence and with a short message, for a class's worth of results in memory. */
    CheckResult summarised(UnaryOperator<String> cut) {
        return new CheckResult(
                id.intern(),
                name.intern(),
                kind,
                status,
                score,
                maxScore,
                cause,
                method,
                message == null ? null : cut.apply(message),
                hint,
                otherFault,
                counterexample == null ? null : counterexample.summarised(cut),
                null,
                null,
                leftForFinal,
                unwritten);
    }
}
