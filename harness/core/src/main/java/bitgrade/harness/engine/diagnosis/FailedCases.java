package bitgrade.harness.engine.diagnosis;

import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import java.util.List;

/**
 * The cases behind one failed check.
 *
 * @param calls the earlier calls that the counterexample needs, and then its own
 * @param smallest the case of the counterexample
 * @param others some more that fail
 */
public record FailedCases(CallTarget target, List<Call> calls, Rerun smallest, List<Rerun> others) {}
