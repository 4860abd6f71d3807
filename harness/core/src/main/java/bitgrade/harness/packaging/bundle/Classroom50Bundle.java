package bitgrade.harness.packaging.bundle;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.packaging.kit.CheckerJar;
import bitgrade.harness.support.text.UserError;
import java.util.Locale;
import java.util.Map;

/** The hook for Classroom 50 and its neighbour. Students can read both, so it grades with a kit's checker. */
public final class Classroom50Bundle {
    private static final String HOOK = "autograder.py";

    /** Above this, the runner refuses the folder's tar.gz, and every student gets 0 of 0. */
    private static final int MOST_BYTES = 10 << 20;

    /** For tar's headers. A jar hardly shrinks, so the sum of the files is what counts. */
    private static final int ROOM_TO_PACK = 16 << 10;

    private Classroom50Bundle() {}

    /** The files by name. */
    public static Map<String, byte[]> files(byte[] checker, Assignment assignment, Locale language) {
        byte[] hook = ServiceFiles.script(HOOK, assignment, language);
        long size = (long) hook.length + checker.length + ROOM_TO_PACK;
        if (size > MOST_BYTES) {
            throw new UserError(String.format(
                    Locale.ROOT,
                    "The bundle would take %.1f MiB, and Classroom 50 refuses more than 10 MiB, so nothing was written."
                            + " Split the assignment with --only, or hold back its checks with the largest cases.",
                    size / (double) (1 << 20)));
        }
        return Map.of(HOOK, hook, CheckerJar.NAME, checker);
    }
}
