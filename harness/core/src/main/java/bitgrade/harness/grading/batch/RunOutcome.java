package bitgrade.harness.grading.batch;

import bitgrade.harness.grading.folder.StudentOutcome;
import bitgrade.harness.model.result.ClassResult;
import java.util.List;

/** How a run ended for each student, in the order of their ids. */
public record RunOutcome(List<StudentOutcome> outcomes, List<String> ungraded) {
    public ClassResult results() {
        return new ClassResult(outcomes.stream().map(StudentOutcome::result).toList(), ungraded);
    }
}
