package bitgrade.harness.run;

import bitgrade.harness.result.ClassResult;
import java.util.List;

/** How a run ended for each student, in the order of their ids. */
public record Tally(List<Outcome> outcomes, List<String> ungraded) {
    public ClassResult results() {
        return new ClassResult(outcomes.stream().map(Outcome::result).toList(), ungraded);
    }
}
