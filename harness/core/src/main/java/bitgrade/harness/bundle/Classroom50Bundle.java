package bitgrade.harness.bundle;

import bitgrade.harness.kit.CheckerJar;
import java.util.Locale;
import java.util.Map;

/** The hook for Classroom 50 and its neighbour. Students can read both, so it grades with a kit's checker. */
public final class Classroom50Bundle {
    private static final String HOOK = "autograder.py";

    private Classroom50Bundle() {}

    /** The files by name. */
    public static Map<String, byte[]> files(byte[] checker, Locale language) {
        return Map.of(HOOK, Contents.script(HOOK, language), CheckerJar.NAME, checker);
    }
}
