package bitgrade.harness.output.advice;

import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Groups lost checks by what they share, so that one cause is told once. */
final class LossGrouping {
    private static final Set<String> STOPS =
            Set.of("STEPS", "RECURSION", "MEMORY", "BARRED_API", "CRASH", "CPU_BACKSTOP", "WALL_BACKSTOP");
    private static final Set<String> WRONG = Set.of("WRONG_ANSWER", "EXCEPTION");

    private LossGrouping() {}

    static List<Fix> of(List<ExerciseResult> exercises) {
        List<LostCheck> losses =
                exercises.stream().flatMap(each -> LostCheck.in(each).stream()).toList();
        Map<List<Object>, List<LostCheck>> groups = new LinkedHashMap<>();
        for (LostCheck loss : losses) {
            groups.computeIfAbsent(key(origin(loss, losses), losses), key -> new ArrayList<>())
                    .add(loss);
        }
        List<Fix> ordered = new ArrayList<>();
        for (Fix fix : groups.values().stream().map(Fix::of).sorted(Fix.URGENCY).toList()) {
            // Mending a method may well mend those that call it.
            ordered.add(
                    IntStream.range(0, ordered.size())
                            .filter(i -> ordered.get(i).calls(fix) && !fix.calls(ordered.get(i)))
                            .findFirst()
                            .orElse(ordered.size()),
                    fix);
        }
        return List.copyOf(ordered);
    }

    /** The loss that this one merely follows from, or else itself. */
    private static LostCheck origin(LostCheck loss, List<LostCheck> all) {
        CheckResult check = loss.check();
        if (check.status() == CheckResult.Status.SKIPPED) {
            String first = StringUtils.substringBefore(check.id(), "[");
            return all.stream()
                    .filter(other ->
                            other.exercise().id().equals(loss.exercise().id())
                                    && other.check().id().equals(first)
                                    && !other.equals(loss))
                    .findFirst()
                    .map(other -> origin(other, all))
                    .or(() -> inSameMethod(loss, all, STOPS))
                    .or(() -> inSameMethod(loss, all, WRONG))
                    .orElse(loss);
        }
        boolean wrongOnTheWay = check.kind() == CheckResult.Kind.GROWTH && check.cause() == Cause.WRONG_ANSWER;
        return wrongOnTheWay ? inSameMethod(loss, all, WRONG).orElse(loss) : withSameSuspect(loss, all);
    }

    /** One faulty line may give a wrong answer here and an exception there. */
    private static LostCheck withSameSuspect(LostCheck loss, List<LostCheck> all) {
        return all.stream()
                .filter(other -> other.sameMethodAs(loss)
                        && !other.suspects().isEmpty()
                        && loss.suspects().indexOf(other.suspects().get(0)) == 0)
                .min(Comparator.comparing(other -> other.check().hint() == null))
                .filter(other -> loss.check().hint() == null)
                .orElse(loss);
    }

    private static Optional<LostCheck> inSameMethod(LostCheck loss, List<LostCheck> all, Set<String> topics) {
        return all.stream()
                .filter(other -> other.sameMethodAs(loss) && topics.contains(other.topic()))
                .min(Comparator.comparing((LostCheck other) -> other.check().kind() == CheckResult.Kind.GROWTH)
                        .thenComparing(
                                other -> other.check().cause() != loss.check().cause()));
    }

    private static List<Object> key(LostCheck loss, List<LostCheck> all) {
        ExerciseResult exercise = loss.exercise();
        if (!loss.compileErrors().isEmpty()) {
            // Each test of a suite has an error of its own for one missing method.
            return List.of(
                    exercise.ran()
                            ? String.valueOf(loss.check().message())
                            : loss.compileErrors().get(0));
        }
        if (!exercise.ran()) {
            return List.of(exercise.status(), Objects.requireNonNullElse(exercise.message(), exercise.id()));
        }
        if (loss.check().unwritten()) {
            return List.of(Fix.Kind.UNWRITTEN, exercise.id());
        }
        LostCheck hinted = loss.check().hint() != null
                ? loss
                : all.stream()
                        .filter(other ->
                                other.check().hint() != null && other.symptom().equals(loss.symptom()))
                        .findFirst()
                        .orElse(loss);
        String hint = hinted.check().hint();
        return hint == null ? loss.symptom() : List.of(hinted.exercise().id(), hint);
    }
}
