package bitgrade.harness.audit;

import bitgrade.authoring.Exercise;
import bitgrade.harness.catalogue.Statement;
import bitgrade.harness.text.TextDecoder;
import bitgrade.harness.text.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads why some mutants give right answers, from {@code survivors.txt} beside the checks. */
final class Explanations {
    private Explanations() {}

    /** The reasons, by the name of the mutant. */
    static Map<String, String> of(Exercise exercise) {
        for (String stem : Statement.stems(exercise, "survivors")) {
            String path = stem + (stem.endsWith("survivors") ? ".txt" : ".survivors.txt");
            try (InputStream in = exercise.checks().getResourceAsStream("/" + path)) {
                if (in != null) {
                    return parse(
                            path, TextDecoder.decode(in.readAllBytes()).lines().toList());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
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
