package bitgrade.harness.engine.differential.wording;

import bitgrade.harness.model.result.CheckVerdict;
import java.util.List;

/** Ends a check that the student does not pass. */
public final class CheckFailure extends AssertionError {
    private final transient CheckVerdict verdict;
    private final transient List<byte[]> calls;

    /** The calls are those that show the failure, if any do. */
    public CheckFailure(CheckVerdict verdict, List<byte[]> calls) {
        super(verdict.toString());
        this.verdict = verdict;
        this.calls = calls;
    }

    public CheckVerdict verdict() {
        return verdict;
    }

    public List<byte[]> calls() {
        return calls;
    }
}
