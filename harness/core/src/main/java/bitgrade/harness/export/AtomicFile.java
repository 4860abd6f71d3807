package bitgrade.harness.export;

import bitgrade.harness.text.Reasons;
import bitgrade.harness.text.UserError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a reader finds the old text or the new, never a part. */
public final class AtomicFile {
    private AtomicFile() {}

    public static void write(Path file, String text) {
        // Files.createTempFile would leave a report that only its owner can read.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = file.toAbsolutePath().resolveSibling("." + file.getFileName() + "." + unique + ".tmp");
        createFolder(draft.resolveSibling(""));
        try {
            try {
                Files.write(draft, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw cannotWrite(file, Reasons.of(e));
        }
    }

    /** Makes sure that there is a folder to write into. */
    public static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw cannotWrite(folder, Reasons.of(e));
        }
        if (!Files.isWritable(folder)) {
            throw cannotWrite(folder, "permission denied");
        }
    }

    private static UserError cannotWrite(Path path, String reason) {
        return new UserError("Cannot write " + path + ": " + reason + ". Mend that, or give --out another folder.");
    }
}
