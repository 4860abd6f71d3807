package bitgrade.harness.instrument;

import bitgrade.harness.text.Resources;
import java.util.List;

/** Reads the tables that lie in this package. */
final class RuleFile {
    private RuleFile() {}

    /** The lines that are neither blank nor comments. */
    static List<String> lines(String name) {
        return Resources.rows(RuleFile.class, name);
    }

    static List<String> words(String text) {
        return List.of(text.strip().split(" +", -1));
    }
}
