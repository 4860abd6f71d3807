package bitgrade.harness.model.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A check that is itself at fault, and so gave its points. */
public record BrokenCheck(ExerciseResult exercise, CheckResult check) {
    /** Each once, however many students met it. */
    public static List<BrokenCheck> in(List<StudentResult> results) {
        Map<List<String>, BrokenCheck> found = new LinkedHashMap<>();
        for (StudentResult result : results) {
            for (ExerciseResult exercise : result.exercises()) {
                exercise.checks().stream()
                        .filter(CheckResult::broken)
                        .forEach(check -> found.putIfAbsent(
                                List.of(exercise.id(), check.id().replaceFirst("\\[(edges|large)]$", "")),
                                new BrokenCheck(exercise, check)));
            }
        }
        return List.copyOf(found.values());
    }
}
