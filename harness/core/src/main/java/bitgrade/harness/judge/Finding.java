package bitgrade.harness.judge;

import bitgrade.harness.result.Cause;
import bitgrade.harness.result.CompileError;
import bitgrade.harness.result.Counterexample;
import bitgrade.harness.result.GrowthCurve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ends a check that the student does not pass, and says why. Without a reason, the check was skipped. */
final class Finding extends AssertionError {
    final @Nullable Cause reason;
    final String method;
    final @Nullable String hint;
    final transient @Nullable Counterexample counterexample;
    final transient @Nullable GrowthCurve growth;

    /** The calls that show the failure, if any do. */
    final transient List<byte[]> calls;

    /** Those of the method that the call reached, if it does not compile. */
    transient @Nullable List<CompileError> compileErrors;

    Finding(
            @Nullable Cause reason,
            String method,
            String message,
            @Nullable String hint,
            @Nullable Counterexample counterexample,
            @Nullable GrowthCurve growth,
            List<byte[]> calls) {
        super(message);
        this.reason = reason;
        this.method = method;
        this.hint = hint;
        this.counterexample = counterexample;
        this.growth = growth;
        this.calls = calls;
    }
}
