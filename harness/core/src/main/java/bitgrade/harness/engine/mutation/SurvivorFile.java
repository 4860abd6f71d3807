package bitgrade.harness.engine.mutation;

import bitgrade.harness.support.text.UserError;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The file in which an author says why some mutants give right answers. */
public final class SurvivorFile {
    private SurvivorFile() {}

    /** The reasons, by the name of the mutant. */
    public static Map<String, String> parse(String path, String text) {
        List<String> lines = text.lines().toList();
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
