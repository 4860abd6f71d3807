package bitgrade.harness.engine.differential.audit;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.exercise.ExerciseTexts;
import bitgrade.harness.support.files.TextDecoder;
import bitgrade.harness.support.text.UserError;
import java.util.LinkedHashMap;
import java.util.List;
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
                return parse(path, TextDecoder.decode(file.get()).lines().toList());
            }
        }
        return Map.of();
    }

    private static Map<String, String> parse(String path, List<String> lines) {
        Map<String, String> reasons = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            String[] parts = line.split(":", 2);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (parts.length < 2 || parts[1].isBlank()) {
                throw new UserError(path + ", line " + (i + 1)
                        + ": write the mutant's name, a colon, and why its answers are right.");
            }
            reasons.put(parts[0].strip().replaceAll("\\s+", " "), parts[1].strip());
        }
        return reasons;
    }
}
