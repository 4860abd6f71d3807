package bitgrade.harness.support.files;

import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a reader finds the old content or the new, never a part. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes a draft into the folder {@code drafts}, which is all that a killed process leaves, and renames it. */
    public static void write(Path file, byte[] bytes, Path drafts) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        createFolder(folder);
        try {
            try {
                replace(file, bytes, drafts);
            } catch (AtomicMoveNotSupportedException onAnotherDisk) {
                replace(file, bytes, folder);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Makes sure that there is a folder to write into. */
    public static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
    }

    public static UserError cannotWrite(Path path, IOException cause) {
        return new UserError(
                "Cannot write " + path + ": " + IoReasons.of(cause)
                        + ". Mend that and run the same command again, or give --out another folder.",
                cause);
    }

    private static void replace(Path file, byte[] bytes, Path drafts) throws IOException {
        // Files.createTempFile would leave a report that only its owner can read.
        Path draft = drafts.resolve(
                "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
