package bitgrade.harness.engine.diagnosis;

import bitgrade.worker.wire.Observation;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Set;

/**
 * A case, with what the student's program did on it.
 *
 * @param steps 0 if it ran away
 */
record CoveredCase(Rerun rerun, Set<Reply.Frame> lines, List<Observation.TrapEvent> traps, long steps) {}
