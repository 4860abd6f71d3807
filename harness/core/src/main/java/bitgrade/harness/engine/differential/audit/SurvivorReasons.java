package bitgrade.harness.engine.differential.audit;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.exercise.ExerciseTexts;
import bitgrade.harness.engine.mutation.SurvivorFile;
import bitgrade.harness.support.files.TextDecoder;
import java.util.Map;
import java.util.Optional;

/** Reads why some mutants give right answers, from {@code survivors.txt} beside the checks. */
public final class SurvivorReasons {
    private SurvivorReasons() {}

    /** The reasons, by the name of the mutant. */
    public static Map<String, String> of(Exercise exercise) {
        for (String stem : ExerciseTexts.stems(exercise, "survivors")) {
            String path = stem + (stem.endsWith("survivors") ? ".txt" : ".survivors.txt");
            Optional<byte[]> file = ExerciseTexts.read(exercise, path);
            if (file.isPresent()) {
                return SurvivorFile.parse(path, TextDecoder.decode(file.get()));
            }
        }
        return Map.of();
    }
}
