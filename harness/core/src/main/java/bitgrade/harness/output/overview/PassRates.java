package bitgrade.harness.output.overview;

import static java.util.stream.Collectors.groupingBy;

import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import java.util.List;
import java.util.Map;

/**
 * How one exercise and each of its checks went, among the students whose solution ran.
 *
 * @param whole counts those who passed every check
 */
public record PassRates(String id, String title, double maxScore, Rate whole, List<Rate> checks) {
    /** How many passed, out of those whose solution ran. A skipped check is not passed. */
    public record Rate(String name, int passed, int skipped, int ran) {
        /** Rounded, but 100 only if all passed and 0 only if none did. */
        public long percent() {
            if (passed == 0) {
                return 0;
            }
            return passed == ran ? 100 : Math.max(1, Math.min(99, Math.round(100.0 * passed / ran)));
        }
    }

    static PassRates of(ExerciseResult column, List<StudentRow> students) {
        List<ExerciseResult> ran = students.stream()
                .flatMap(student -> student.result().exercises().stream())
                .filter(exercise -> exercise.id().equals(column.id()) && exercise.ran())
                .toList();
        Map<String, List<CheckResult>> byCheck =
                ran.stream().flatMap(exercise -> exercise.checks().stream()).collect(groupingBy(CheckResult::id));
        List<Rate> checks = column.checks().stream()
                .map(check -> rate(check.name(), byCheck.getOrDefault(check.id(), List.of())))
                .toList();
        int passed = (int) ran.stream()
                .filter(exercise -> exercise.status() == ExerciseResult.Status.PASSED)
                .count();
        Rate whole = new Rate(column.title(), passed, 0, ran.size());
        return new PassRates(column.id(), column.title(), column.maxScore(), whole, checks);
    }

    private static Rate rate(String name, List<CheckResult> results) {
        return new Rate(
                name,
                count(results, CheckResult.Status.PASSED),
                count(results, CheckResult.Status.SKIPPED),
                results.size());
    }

    private static int count(List<CheckResult> results, CheckResult.Status status) {
        return (int) results.stream().filter(check -> check.status() == status).count();
    }
}
