package bitgrade.harness.output.advice;

import bitgrade.harness.model.result.BrokenCheck;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.model.result.StudentResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a student should do about a result.
 *
 * @param fixes the causes of lost points, the most urgent first
 * @param unstarted the exercises for which nothing, or only the stub, was handed in
 * @param start the first of those
 * @param deferred what a kit leaves for final grading
 * @param broken the checks that are themselves at fault
 */
public record Advice(
        List<Fix> fixes,
        List<ExerciseResult> unstarted,
        @Nullable StartingPoint start,
        List<DeferredChecks> deferred,
        List<BrokenCheck> broken) {
    public static Advice on(StudentResult result) {
        List<ExerciseResult> unstarted = result.exercises().stream()
                .filter(exercise -> exercise.absent() || isStub(exercise))
                .toList();
        List<ExerciseResult> started = result.exercises().stream()
                .filter(exercise -> !unstarted.contains(exercise))
                .toList();
        StartingPoint start = unstarted.isEmpty()
                ? null
                : StartingPoint.with(unstarted.get(0), result.environment().practice());
        return new Advice(
                LossGrouping.of(started), unstarted, start, DeferredChecks.in(result), BrokenCheck.in(List.of(result)));
    }

    public double unstartedPoints() {
        return Points.round(
                unstarted.stream().mapToDouble(ExerciseResult::maxScore).sum());
    }

    public boolean isUnstarted(String exercise) {
        return unstarted.stream().anyMatch(each -> each.id().equals(exercise));
    }

    /** The number, from 1, of the fix that a check is listed under, or 0. */
    public int numberOf(String exercise, String check) {
        for (int i = 0; i < fixes.size(); i++) {
            for (LostCheck loss : fixes.get(i).losses()) {
                if (loss.exercise().id().equals(exercise) && loss.check().id().equals(check)) {
                    return i + 1;
                }
            }
        }
        return 0;
    }

    private static boolean isStub(ExerciseResult exercise) {
        List<CheckResult> run = exercise.checks().stream()
                .filter(check -> !check.leftForFinal() && !check.broken())
                .toList();
        return !run.isEmpty() && run.stream().allMatch(CheckResult::unwritten);
    }
}
