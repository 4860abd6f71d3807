package bitgrade.harness.output.overview;

import static java.util.stream.Collectors.toSet;

import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The students who went wrong in the same way, each of them once. */
public record CommonMistake(Key sign, List<StudentRow> students) {
    /** What tells one mistake from another in an exercise: its hint, or else its method and cause. */
    public record Key(
            String exercise,
            @Nullable String hint,
            @Nullable String method,
            @Nullable Cause cause) {}

    /** The commonest first; among equals, those with a hint. */
    static List<CommonMistake> among(List<StudentRow> students) {
        Map<Key, List<StudentRow>> groups = new LinkedHashMap<>();
        for (StudentRow student : students) {
            student.result().exercises().stream()
                    .flatMap(exercise -> signs(exercise).stream())
                    .forEach(sign -> groups.computeIfAbsent(sign, first -> new ArrayList<>())
                            .add(student));
        }
        return groups.entrySet().stream()
                .map(group -> new CommonMistake(group.getKey(), group.getValue()))
                .sorted(Comparator.comparingInt((CommonMistake mistake) -> -mistake.students.size())
                        .thenComparing(mistake -> mistake.sign.hint == null))
                .toList();
    }

    private static List<Key> signs(ExerciseResult exercise) {
        List<CheckResult> failed = exercise.checks().stream()
                .filter(check -> check.status() == CheckResult.Status.FAILED)
                .toList();
        // A hint also accounts for the checks that the same method failed in the same way.
        Set<Key> explained = failed.stream()
                .filter(check -> check.hint() != null)
                .map(check -> symptom(exercise, check))
                .collect(toSet());
        return failed.stream()
                .map(check -> check.hint() == null
                        ? symptom(exercise, check)
                        : new Key(exercise.id(), check.hint(), null, null))
                .filter(sign -> !explained.contains(sign))
                .distinct()
                .toList();
    }

    private static Key symptom(ExerciseResult exercise, CheckResult check) {
        return new Key(
                exercise.id(), null, check.method(), Objects.requireNonNullElse(check.cause(), Cause.WRONG_ANSWER));
    }
}
