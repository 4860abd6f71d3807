package bitgrade.harness.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A check that is itself at fault, and so gave its points. */
public record Broken(ExerciseResult exercise, CheckResult check) {
    /** Each once, however many students met it. */
    public static List<Broken> in(List<StudentResult> results) {
        Map<List<String>, Broken> found = new LinkedHashMap<>();
        for (StudentResult result : results) {
            for (ExerciseResult exercise : result.exercises()) {
                exercise.checks().stream()
                        .filter(CheckResult::broken)
                        .forEach(check ->
                                found.putIfAbsent(List.of(exercise.id(), check.id()), new Broken(exercise, check)));
            }
        }
        return List.copyOf(found.values());
    }
}
