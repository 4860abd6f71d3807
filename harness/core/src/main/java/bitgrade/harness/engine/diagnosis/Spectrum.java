package bitgrade.harness.engine.diagnosis;

import bitgrade.worker.wire.Reply;
import java.util.List;

/** Which lines the failing and the passing cases of an exercise ran. */
record Spectrum(List<CoveredCase> failing, List<CoveredCase> passing) {
    /** Ochiai's measure: 1 for a line that every failing case runs and no passing one does. */
    double suspicion(Reply.Frame line) {
        double failed = through(failing, line).size();
        return failed == 0
                ? 0
                : failed
                        / Math.sqrt(failing.size()
                                * (failed + through(passing, line).size()));
    }

    static List<CoveredCase> through(List<CoveredCase> cases, Reply.Frame line) {
        return cases.stream().filter(each -> each.lines().contains(line)).toList();
    }
}
