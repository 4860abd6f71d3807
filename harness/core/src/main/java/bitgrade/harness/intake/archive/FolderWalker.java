package bitgrade.harness.intake.archive;

import bitgrade.harness.support.files.PlainFiles;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Lists files on disk, without following links. */
public final class FolderWalker {
    private FolderWalker() {}

    /** Read through the URI, which keeps the bytes of an accented name even under the C locale. */
    public static String nameOf(Path path) {
        List<String> names = List.of(fullName(path).split("/", 0));
        return names.isEmpty() ? "" : names.get(names.size() - 1);
    }

    /** Anything but a plain file, a pipe for one, counts as a link and is never opened. */
    public static FileEntry entry(String path, Path file) {
        FileEntry.Kind kind =
                PlainFiles.isPlain(file, LinkOption.NOFOLLOW_LINKS) ? FileEntry.Kind.FILE : FileEntry.Kind.LINK;
        return new FileEntry(path, kind, () -> PlainFiles.open(file));
    }

    public static List<FileEntry> entries(Path folder) throws IOException {
        return entries(folder, inner -> false);
    }

    public static List<FileEntry> entries(Path folder, Predicate<Path> passedOver) throws IOException {
        Walk walk = new Walk(folder, passedOver);
        Files.walkFileTree(folder, walk);
        return walk.entries;
    }

    private static String fullName(Path path) {
        return Objects.requireNonNull(path.toUri().getPath());
    }

    private static final class Walk extends SimpleFileVisitor<Path> {
        private final List<FileEntry> entries = new ArrayList<>();
        private final Path root;
        private final Predicate<Path> passedOver;
        private final int prefix;
        private int seen;

        Walk(Path root, Predicate<Path> passedOver) {
            this.passedOver = passedOver;
            this.root = root;
            this.prefix = fullName(root).length();
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(root) || (admit(folder) && !passedOver.test(folder))
                    ? FileVisitResult.CONTINUE
                    : FileVisitResult.SKIP_SUBTREE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (admit(file)) {
                entries.add(entry(fullName(file).substring(prefix), file));
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
            if (file.equals(root)) {
                throw failure;
            }
            if (admit(file)) {
                entries.add(entry(fullName(file).substring(prefix), file));
            }
            return FileVisitResult.CONTINUE;
        }

        private boolean admit(Path path) {
            if (++seen > ReadingLimits.ENTRIES) {
                throw new ReadingLimits.Exceeded();
            }
            return !FileEntry.isClutter(nameOf(path));
        }
    }
}
