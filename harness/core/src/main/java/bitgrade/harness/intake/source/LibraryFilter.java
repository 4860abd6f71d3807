package bitgrade.harness.intake.source;

import bitgrade.harness.intake.archive.Archive;
import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.archive.FileFormat;
import bitgrade.harness.intake.archive.ReadingBudget;
import bitgrade.harness.intake.archive.ReadingLimits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the archives that come with a project from those that hold the student's work. */
final class LibraryFilter {
    private static final Pattern NEVER_WORK =
            Pattern.compile("(?i)(?:^|/)(?<!build/)(?:libs?|gradle)/.*\\.jar$|bitgrade-check[^/]*\\.jar$");
    private static final Pattern BY_PRODUCT =
            Pattern.compile("(?i)(?:^|/)(?:libs?|target|build|bin|out|dist|resources|tests?|data)/");

    /** Apart from the submission's, so that looking into a library costs the student nothing. */
    private final ReadingBudget budget = new ReadingBudget();

    /** Whether it is a kit's checker, which nobody takes for work. */
    static boolean isChecker(FileEntry file) {
        return file.name().matches("(?i)bitgrade-check.*\\.jar");
    }

    static boolean isLibrary(FileEntry file) {
        return NEVER_WORK.matcher(file.path()).find();
    }

    /** Whether an archive is worth opening even if there is other work beside it. */
    boolean mayHoldWork(FileEntry file, FileFormat format) {
        if (BY_PRODUCT.matcher(file.path()).find()) {
            return false;
        }
        if (!file.endsWith(".jar")) {
            return true;
        }
        try (Archive jar = new Archive(budget)) {
            return holdsWork(jar.open(file, format));
        } catch (Archive.Refused | IOException | ReadingLimits.Exceeded e) {
            return false;
        }
    }

    private boolean holdsWork(List<FileEntry> entries) throws IOException {
        if (entries.stream().anyMatch(entry -> entry.path().startsWith("bitgrade/worker/"))) {
            return false;
        }
        for (FileEntry entry : entries) {
            if (entry.kind() == FileEntry.Kind.FILE && entry.endsWith(".java", ".class")) {
                byte[] bytes = entry.read(ReadingLimits.FILE_BYTES);
                budget.unpack(bytes.length);
                if (entry.endsWith(".java") || new String(bytes, StandardCharsets.ISO_8859_1).contains("bitgrade/")) {
                    return true;
                }
            }
        }
        return false;
    }
}
