package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.worker.wire.Observation;
import java.util.List;
import java.util.Objects;

/**
 * The failed checks that look alike, seen through the smallest call among them.
 *
 * @param call what that call did
 * @param alone what it does without its earlier calls
 * @param others further failing cases of the lead
 */
record Symptom(
        CheckResult lead,
        List<String> checks,
        Observation call,
        Observation alone,
        CoveredCase smallest,
        List<CoveredCase> others) {
    static boolean runsAway(CheckResult check) {
        return check.cause() == Cause.STEPS || check.cause() == Cause.RECURSION;
    }

    boolean runsAway() {
        return runsAway(lead);
    }

    Counterexample example() {
        return Objects.requireNonNull(lead.counterexample());
    }
}
