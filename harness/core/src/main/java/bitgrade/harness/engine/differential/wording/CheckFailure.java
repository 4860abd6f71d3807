package bitgrade.harness.engine.differential.wording;

import bitgrade.harness.engine.diagnosis.FailedCases;
import bitgrade.harness.model.result.CheckVerdict;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ends a check that the student does not pass. */
public final class CheckFailure extends AssertionError {
    private final transient CheckVerdict verdict;
    private final transient @Nullable FailedCases cases;

    /** One that no call shows. */
    public CheckFailure(CheckVerdict verdict) {
        this(verdict, null);
    }

    public CheckFailure(CheckVerdict verdict, @Nullable FailedCases cases) {
        super(verdict.toString());
        this.verdict = verdict;
        this.cases = cases;
    }

    public CheckVerdict verdict() {
        return verdict;
    }

    public Optional<FailedCases> cases() {
        return Optional.ofNullable(cases);
    }
}
