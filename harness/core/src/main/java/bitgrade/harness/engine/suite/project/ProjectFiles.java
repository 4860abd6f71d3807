package bitgrade.harness.engine.suite.project;

import bitgrade.harness.engine.ForeignFolders;
import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.archive.FolderWalker;
import bitgrade.harness.intake.archive.ReadingLimits;
import bitgrade.harness.intake.archive.ZipReader;
import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lists the files of a project's folder or zip, without what builds and bitgrade itself leave there. */
final class ProjectFiles {
    private static final int FILE_BYTES_AT_MOST = 64 << 20;
    private static final Pattern BUILD_OUTPUT = Pattern.compile("(target|build|out|bin|gradle)/.*");

    private ProjectFiles() {}

    /** Reads files by their paths, as few as it needs. */
    interface Reader<T> {
        T read(SortedMap<String, Supplier<byte[]>> files);
    }

    static <T> T open(Path place, List<Path> foreign, Reader<T> reader) {
        if (!Files.exists(place)) {
            throw new UserError("It does not exist. Give --suite the folder or the zip of a project with JUnit tests.");
        }
        try {
            if (Files.isDirectory(place)) {
                Path root = place.toRealPath();
                return reader.read(byPath(
                        FolderWalker.entries(root, folder -> ForeignFolders.holdOthersWork(folder, foreign)).stream()
                                // The project is the user's own, so a link to a file is followed.
                                .filter(entry -> entry.kind() == FileEntry.Kind.FILE
                                        || Files.isRegularFile(root.resolve(entry.path())))
                                .map(entry -> entry.kind() == FileEntry.Kind.FILE
                                        ? entry
                                        : new FileEntry(
                                                entry.path(),
                                                FileEntry.Kind.FILE,
                                                () -> Files.newInputStream(root.resolve(entry.path()))))
                                .toList()));
            }
            try (ZipReader zip = ZipReader.open(place)) {
                return reader.read(byPath(unwrapped(zip.entries().stream()
                        .filter(entry -> entry.kind() == FileEntry.Kind.FILE)
                        .toList())));
            }
        } catch (ReadingLimits.Exceeded e) {
            throw new UserError("It has too many files. Give --suite the one project's folder.", e);
        } catch (IOException e) {
            throw new UserError(
                    Files.isDirectory(place)
                            ? "It cannot be read: " + IoReasons.of(e) + "."
                            : "It is neither a folder nor a whole zip. Give --suite the project's folder.",
                    e);
        }
    }

    /** Zipping the project's folder puts one folder around it. */
    private static List<FileEntry> unwrapped(List<FileEntry> entries) {
        Set<String> tops = entries.stream().map(entry -> entry.names().get(0)).collect(Collectors.toSet());
        boolean wrapped = tops.size() == 1
                && !tops.contains("src")
                && entries.stream().allMatch(entry -> entry.names().size() > 1);
        return wrapped ? entries.stream().map(FileEntry::inside).toList() : entries;
    }

    private static SortedMap<String, Supplier<byte[]>> byPath(List<FileEntry> entries) {
        SortedMap<String, Supplier<byte[]>> files = new TreeMap<>();
        entries.stream()
                .filter(entry -> !BUILD_OUTPUT.matcher(entry.path()).matches())
                .forEach(entry -> files.put(entry.path(), () -> read(entry)));
        return files;
    }

    private static byte[] read(FileEntry entry) {
        try {
            byte[] bytes = entry.read(FILE_BYTES_AT_MOST);
            if (bytes.length > FILE_BYTES_AT_MOST) {
                throw new UserError(entry.path() + " is larger than " + (FILE_BYTES_AT_MOST >> 20)
                        + " MB. Make it smaller, or move it out of the project.");
            }
            return bytes;
        } catch (IOException e) {
            throw new UserError(entry.path() + " cannot be read: " + IoReasons.of(e) + ".", e);
        }
    }
}
