package bitgrade.harness.model.result;

import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.GrowthCurve;
import bitgrade.harness.model.evidence.HintedCall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a check went, as an engine finds it. It becomes a result once the check's name and points are added. */
public final class CheckVerdict {
    private final CheckResult.Status status;
    private final @Nullable Cause cause;
    private final @Nullable String method;
    private final @Nullable String message;
    private @Nullable String hint;
    private @Nullable HintedCall otherFault;
    private @Nullable Counterexample counterexample;
    private @Nullable GrowthCurve growth;
    private @Nullable List<CompileError> compileErrors;
    private boolean leftForFinal;
    private boolean unwritten;

    private CheckVerdict(
            CheckResult.Status status, @Nullable Cause cause, @Nullable String method, @Nullable String message) {
        this.status = status;
        this.cause = cause;
        this.method = method;
        this.message = message;
    }

    public static CheckVerdict passed() {
        return new CheckVerdict(CheckResult.Status.PASSED, null, null, null);
    }

    public static CheckVerdict failed(Cause cause, @Nullable String method, String message) {
        return new CheckVerdict(CheckResult.Status.FAILED, cause, method, message);
    }

    /** Not run, for the sake of a method that was stopped before. */
    public static CheckVerdict skipped(String method, String message) {
        return new CheckVerdict(CheckResult.Status.SKIPPED, null, method, message);
    }

    /** There was nothing to run it on. */
    public static CheckVerdict notRun() {
        return new CheckVerdict(CheckResult.Status.SKIPPED, null, null, null);
    }

    /** The check is itself at fault, and gives its points. */
    public static CheckVerdict broken(String message) {
        return new CheckVerdict(CheckResult.Status.SKIPPED, Cause.PACK_FAULT, null, message);
    }

    /** A kit cannot run it. It counts neither for nor against a practice score. */
    public static CheckVerdict leftForFinal(String message) {
        CheckVerdict verdict = new CheckVerdict(CheckResult.Status.SKIPPED, null, null, message);
        verdict.leftForFinal = true;
        return verdict;
    }

    /** For a check that is not run because of this one. */
    public CheckVerdict consequence(String why) {
        return new CheckVerdict(
                        CheckResult.Status.SKIPPED, null, method, status == CheckResult.Status.SKIPPED ? message : why)
                .unwritten(unwritten);
    }

    public CheckVerdict hint(@Nullable String text) {
        hint = text;
        return this;
    }

    public CheckVerdict otherFault(HintedCall call) {
        otherFault = call;
        return this;
    }

    public CheckVerdict counterexample(@Nullable Counterexample example) {
        counterexample = example;
        return this;
    }

    public CheckVerdict growth(@Nullable GrowthCurve curve) {
        growth = curve;
        return this;
    }

    public CheckVerdict compileErrors(List<CompileError> errors) {
        compileErrors = errors;
        return this;
    }

    public CheckVerdict unwritten(boolean metAPlaceholder) {
        unwritten = metAPlaceholder;
        return this;
    }

    public boolean earnsItsPoints() {
        return status == CheckResult.Status.PASSED || cause == Cause.PACK_FAULT;
    }

    public CheckResult toResult(String id, String name, CheckResult.Kind kind, double points) {
        double most = leftForFinal ? 0 : Points.round(points);
        return new CheckResult(
                id,
                name,
                kind,
                status,
                earnsItsPoints() ? most : 0,
                most,
                cause,
                method,
                message,
                hint,
                otherFault,
                counterexample,
                growth,
                compileErrors,
                leftForFinal,
                unwritten);
    }

    @Override
    public String toString() {
        return message == null ? status.name() : message;
    }
}
