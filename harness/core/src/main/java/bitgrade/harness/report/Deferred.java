package bitgrade.harness.report;

import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.StudentResult;
import java.util.List;

/** The checks of one exercise that a kit leaves for final grading. */
public record Deferred(ExerciseResult exercise, List<CheckResult> checks) {
    static List<Deferred> in(StudentResult result) {
        return result.exercises().stream()
                .map(exercise -> new Deferred(
                        exercise,
                        exercise.checks().stream()
                                .filter(CheckResult::leftForFinal)
                                .toList()))
                .filter(deferred -> !deferred.checks.isEmpty())
                .toList();
    }
}
