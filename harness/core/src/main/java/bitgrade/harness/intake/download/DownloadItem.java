package bitgrade.harness.intake.download;

import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.archive.FolderWalker;
import bitgrade.harness.intake.source.SubmissionReader;
import bitgrade.harness.support.text.UnreadableFileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A file or folder of a class, on disk or in a zip. */
public interface DownloadItem {
    String name();

    boolean isFolder();

    /** What lies directly in a folder, sorted by name. */
    List<DownloadItem> children() throws IOException;

    /** A file itself, or all the files below a folder. */
    List<FileEntry> entries() throws IOException;

    /** This item as all of a student's work. */
    default void addTo(SubmissionReader reader) throws IOException {
        if (isFolder()) {
            reader.addFolder(entries());
        } else {
            reader.addFile(entries().get(0));
        }
    }

    /** The one entry of a file, unless it is a link or locked. */
    default FileEntry plainFile() throws IOException {
        if (isFolder() || entries().get(0).kind() != FileEntry.Kind.FILE) {
            throw new UnreadableFileException("notPlain");
        }
        return entries().get(0);
    }

    /** An item on disk. The run's own files are not among its children. */
    record OnDisk(String name, boolean isFolder, Path path, List<Path> ownFiles) implements DownloadItem {
        public static OnDisk at(Path path, List<Path> ownFiles) {
            return new OnDisk(
                    FolderWalker.nameOf(path), Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS), path, ownFiles);
        }

        @Override
        public List<DownloadItem> children() throws IOException {
            try (Stream<Path> children = Files.list(path)) {
                return children.filter(child -> !ownFiles.contains(child))
                        .sorted()
                        .<DownloadItem>map(child -> at(child, ownFiles))
                        .filter(child -> !FileEntry.isClutter(child.name()))
                        .toList();
            }
        }

        @Override
        public List<FileEntry> entries() throws IOException {
            return isFolder ? FolderWalker.entries(path) : List.of(FolderWalker.entry(name, path));
        }
    }

    /** An item in a zip. */
    record Zipped(String name, boolean isFolder, List<FileEntry> entries) implements DownloadItem {
        @Override
        public List<DownloadItem> children() {
            List<DownloadItem> children = new ArrayList<>();
            Map<String, List<FileEntry>> folders = new TreeMap<>();
            for (FileEntry entry : entries) {
                if (entry.names().size() == 1) {
                    children.add(new Zipped(entry.path(), false, List.of(entry)));
                } else {
                    List<FileEntry> folder =
                            folders.computeIfAbsent(entry.names().get(0), first -> new ArrayList<>());
                    if (!entry.inside().path().isEmpty()) {
                        folder.add(entry.inside());
                    }
                }
            }
            folders.forEach((folder, files) -> children.add(new Zipped(folder, true, files)));
            children.sort(Comparator.comparing(DownloadItem::name));
            return children;
        }
    }
}
