package bitgrade.harness.report.overview;

import static java.util.stream.Collectors.toSet;

import bitgrade.harness.result.Cause;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.ExerciseResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The students who went wrong in the same way, each of them once. */
public record Mistake(Sign sign, List<Student> students) {
    /** What tells one mistake from another in an exercise: its hint, or else its method and cause. */
    public record Sign(
            String exercise,
            @Nullable String hint,
            @Nullable String method,
            @Nullable Cause cause) {}

    /** The commonest first; among equals, those with a hint. */
    static List<Mistake> among(List<Student> students) {
        Map<Sign, List<Student>> groups = new LinkedHashMap<>();
        for (Student student : students) {
            student.result().exercises().stream()
                    .flatMap(exercise -> signs(exercise).stream())
                    .forEach(sign -> groups.computeIfAbsent(sign, first -> new ArrayList<>())
                            .add(student));
        }
        return groups.entrySet().stream()
                .map(group -> new Mistake(group.getKey(), group.getValue()))
                .sorted(Comparator.comparingInt((Mistake mistake) -> -mistake.students.size())
                        .thenComparing(mistake -> mistake.sign.hint == null))
                .toList();
    }

    private static List<Sign> signs(ExerciseResult exercise) {
        List<CheckResult> failed = exercise.checks().stream()
                .filter(check -> check.status() == CheckResult.Status.FAILED)
                .toList();
        // A hint also accounts for the checks that the same method failed in the same way.
        Set<Sign> explained = failed.stream()
                .filter(check -> check.hint() != null)
                .map(check -> symptom(exercise, check))
                .collect(toSet());
        return failed.stream()
                .map(check -> check.hint() == null
                        ? symptom(exercise, check)
                        : new Sign(exercise.id(), check.hint(), null, null))
                .filter(sign -> !explained.contains(sign))
                .distinct()
                .toList();
    }

    private static Sign symptom(ExerciseResult exercise, CheckResult check) {
        return new Sign(
                exercise.id(), null, check.method(), Objects.requireNonNullElse(check.cause(), Cause.WRONG_ANSWER));
    }
}
