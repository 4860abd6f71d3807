package bitgrade.harness.output.advice;

import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import java.util.List;

/** The checks of one exercise that a kit leaves for final grading. */
public record DeferredChecks(ExerciseResult exercise, List<CheckResult> checks) {
    static List<DeferredChecks> in(StudentResult result) {
        return result.exercises().stream()
                .map(exercise -> new DeferredChecks(
                        exercise,
                        exercise.checks().stream()
                                .filter(CheckResult::leftForFinal)
                                .toList()))
                .filter(deferred -> !deferred.checks.isEmpty())
                .toList();
    }
}
