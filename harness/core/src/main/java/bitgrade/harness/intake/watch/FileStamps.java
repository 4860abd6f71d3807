package bitgrade.harness.intake.watch;

import bitgrade.harness.intake.UnreadSubmission;
import bitgrade.harness.support.files.PlainFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the size and time of each file that a check would read. */
final class FileStamps extends SimpleFileVisitor<Path> {
    /** Some file systems keep times to two seconds, so in a younger file only the content tells two saves apart. */
    private static final Duration COARSEST_CLOCK = Duration.ofSeconds(3);

    private static final int MOST_BYTES = 1 << 20;
    private static final int MOST_FILES = 50_000;

    private final Map<Path, Stamp> stamps = new HashMap<>();
    private final Instant recently = Instant.now().minus(COARSEST_CLOCK);
    private final Path root;
    private final Path out;

    /** The identity changes when an editor saves by renaming. */
    record Stamp(long size, FileTime time, @Nullable Object identity, int content) {}

    private FileStamps(Path root, Path out) {
        this.root = root;
        this.out = out;
    }

    /** What vanishes or cannot be read meanwhile is left out. */
    static Map<Path, Stamp> of(Path root, Path out) {
        try {
            FileStamps walk = new FileStamps(root.toRealPath(), out);
            Files.walkFileTree(walk.root, walk);
            return walk.stamps;
        } catch (IOException gone) {
            return Map.of();
        }
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        return folder.equals(root) || !UnreadSubmission.passesOver(folder, out)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        FileTime time = attributes.lastModifiedTime();
        boolean young = PlainFiles.isPlain(file, attributes)
                && file.toString().endsWith(".java")
                && time.toInstant().isAfter(recently);
        stamps.put(file, new Stamp(attributes.size(), time, attributes.fileKey(), young ? hash(file) : 0));
        return stamps.size() < MOST_FILES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) {
        return FileVisitResult.CONTINUE;
    }

    private static int hash(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.hashCode(in.readNBytes(MOST_BYTES));
        } catch (IOException gone) {
            return 0;
        }
    }
}
