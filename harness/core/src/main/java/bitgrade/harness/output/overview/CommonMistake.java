package bitgrade.harness.output.overview;

import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The students who went wrong in the same way, each of them once. */
public record CommonMistake(Key sign, List<StudentRow> students) {
    /** What tells one mistake from another in an exercise: its hint, or else its smallest failing call and what came of that. */
    public record Key(
            String exercise,
            @Nullable String hint,
            @Nullable String method,
            @Nullable Cause cause,
            @Nullable String call,
            @Nullable String actual) {}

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
        return failed.stream()
                .collect(Collectors.groupingBy(
                        check -> Arrays.<@Nullable Object>asList(check.method(), causeOf(check)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .flatMap(alike -> signs(exercise.id(), alike))
                .distinct()
                .toList();
    }

    /** A hint also accounts for the checks that the same method failed in the same way. */
    private static Stream<Key> signs(String exercise, List<CheckResult> alike) {
        if (alike.stream().anyMatch(check -> check.hint() != null)) {
            return alike.stream()
                    .filter(check -> check.hint() != null)
                    .map(check -> new Key(exercise, check.hint(), null, null, null, null));
        }
        Optional<Counterexample> smallest = alike.stream()
                .flatMap(check -> Stream.ofNullable(check.counterexample()))
                .min(Comparator.comparingInt(Counterexample::length));
        return Stream.of(new Key(
                exercise,
                null,
                alike.get(0).method(),
                causeOf(alike.get(0)),
                smallest.map(Counterexample::call).orElse(null),
                smallest.map(Counterexample::actual).orElse(null)));
    }

    private static Cause causeOf(CheckResult check) {
        return Objects.requireNonNullElse(check.cause(), Cause.WRONG_ANSWER);
    }
}
