package bitgrade.harness.intake;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the archives that come with a project from those that hold the student's work. */
final class Libraries {
    private static final Pattern NEVER_WORK =
            Pattern.compile("(?i)(?:^|/)(?<!build/)(?:libs?|gradle)/.*\\.jar$|bitgrade-check[^/]*\\.jar$");
    private static final Pattern BY_PRODUCT =
            Pattern.compile("(?i)(?:^|/)(?:libs?|target|build|bin|out|dist|resources|tests?|data)/");

    /** Apart from the submission's, so that looking into a library costs the student nothing. */
    private final Budget budget = new Budget();

    /** Whether it is a kit's checker, which nobody takes for work. */
    static boolean isChecker(Entry file) {
        return file.name().matches("(?i)bitgrade-check.*\\.jar");
    }

    static boolean isLibrary(Entry file) {
        return NEVER_WORK.matcher(file.path()).find();
    }

    /** Whether an archive is worth opening even if there is other work beside it. */
    boolean mayHoldWork(Entry file, Format format) {
        if (BY_PRODUCT.matcher(file.path()).find()) {
            return false;
        }
        if (!file.endsWith(".jar")) {
            return true;
        }
        try (Archive jar = new Archive(budget)) {
            return holdsWork(jar.open(file, format));
        } catch (Archive.Refused | IOException | Limits.Exceeded e) {
            return false;
        }
    }

    private boolean holdsWork(List<Entry> entries) throws IOException {
        if (entries.stream().anyMatch(entry -> entry.path().startsWith("bitgrade/worker/"))) {
            return false;
        }
        for (Entry entry : entries) {
            if (entry.kind() == Entry.Kind.FILE && entry.endsWith(".java", ".class")) {
                byte[] bytes = entry.read(Limits.FILE_BYTES);
                budget.unpack(bytes.length);
                if (entry.endsWith(".java") || new String(bytes, StandardCharsets.ISO_8859_1).contains("bitgrade/")) {
                    return true;
                }
            }
        }
        return false;
    }
}
