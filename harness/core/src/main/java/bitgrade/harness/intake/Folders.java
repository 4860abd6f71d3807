package bitgrade.harness.intake;

import bitgrade.harness.text.PlainFiles;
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
final class Folders {
    private Folders() {}

    /** Read through the URI, which keeps the bytes of an accented name even under the C locale. */
    static String nameOf(Path path) {
        List<String> names = List.of(fullName(path).split("/", 0));
        return names.isEmpty() ? "" : names.get(names.size() - 1);
    }

    /** Anything but a plain file, a pipe for one, counts as a link and is never opened. */
    static Entry entry(String path, Path file) {
        Entry.Kind kind = PlainFiles.isPlain(file, LinkOption.NOFOLLOW_LINKS) ? Entry.Kind.FILE : Entry.Kind.LINK;
        return new Entry(path, kind, () -> PlainFiles.open(file));
    }

    static List<Entry> entries(Path folder) throws IOException {
        return entries(folder, inner -> false);
    }

    static List<Entry> entries(Path folder, Predicate<Path> passedOver) throws IOException {
        Walk walk = new Walk(folder, passedOver);
        Files.walkFileTree(folder, walk);
        return walk.entries;
    }

    private static String fullName(Path path) {
        return Objects.requireNonNull(path.toUri().getPath());
    }

    private static final class Walk extends SimpleFileVisitor<Path> {
        private final List<Entry> entries = new ArrayList<>();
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
            if (++seen > Limits.ENTRIES) {
                throw new Limits.Exceeded();
            }
            return !Entry.isClutter(nameOf(path));
        }
    }
}
