package bitgrade.harness.packaging.pack;

import bitgrade.harness.support.files.AtomicFile;
import bitgrade.harness.support.text.Resources;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The small pack that an author starts from. */
public final class SamplePack {
    private static final String REFERENCE = "Tally.java";
    private static final List<String> FILES = List.of(REFERENCE, "Tally.md");

    private SamplePack() {}

    /** Writes the pack into a new or empty folder, and returns the file of its reference. */
    public static Path write(Path folder) {

        try {
            if (Files.exists(folder) && !isEmptyFolder(folder)) {
                throw new UserError(
                        folder + " is not an empty folder, so nothing was written. Name a new or empty one.");
            }
            for (String name : FILES) {
                String text = Resources.beside(SamplePack.class, name + ".template");
                AtomicFile.write(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8), folder);
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(folder, e);
        }
        return folder.resolve(REFERENCE);
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
