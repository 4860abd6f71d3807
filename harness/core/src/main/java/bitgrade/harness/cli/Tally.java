package bitgrade.harness.cli;

import bitgrade.harness.result.ClassResult;
import bitgrade.harness.run.Outcome;
import java.util.List;

/** How a run ended for each student, in the order of their ids. */
record Tally(List<Outcome> outcomes, List<String> ungraded) {
    ClassResult results() {
        return new ClassResult(outcomes.stream().map(Outcome::result).toList(), ungraded);
    }

    Exit exit() {
        return ungraded.isEmpty() ? Exit.OK : Exit.GRADER_FAULT;
    }
}
