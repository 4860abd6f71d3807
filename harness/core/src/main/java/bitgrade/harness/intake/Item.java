package bitgrade.harness.intake;

import bitgrade.harness.text.Unreadable;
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
interface Item {
    String name();

    boolean isFolder();

    /** What lies directly in a folder, sorted by name. */
    List<Item> children() throws IOException;

    /** A file itself, or all the files below a folder. */
    List<Entry> entries() throws IOException;

    /** This item as all of a student's work. */
    default void addTo(Gathering gathering) throws IOException {
        if (isFolder()) {
            gathering.addFolder(entries());
        } else {
            gathering.addFile(entries().get(0));
        }
    }

    /** The one entry of a file, unless it is a link or locked. */
    default Entry plainFile() throws IOException {
        if (isFolder() || entries().get(0).kind() != Entry.Kind.FILE) {
            throw new Unreadable("notPlain");
        }
        return entries().get(0);
    }

    /** An item on disk. The run's own files are not among its children. */
    record OnDisk(String name, boolean isFolder, Path path, List<Path> ownFiles) implements Item {
        static OnDisk at(Path path, List<Path> ownFiles) {
            return new OnDisk(Folders.nameOf(path), Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS), path, ownFiles);
        }

        @Override
        public List<Item> children() throws IOException {
            try (Stream<Path> children = Files.list(path)) {
                return children.filter(child -> !ownFiles.contains(child))
                        .sorted()
                        .<Item>map(child -> at(child, ownFiles))
                        .filter(child -> !Entry.isClutter(child.name()))
                        .toList();
            }
        }

        @Override
        public List<Entry> entries() throws IOException {
            return isFolder ? Folders.entries(path) : List.of(Folders.entry(name, path));
        }
    }

    /** An item in a zip. */
    record Zipped(String name, boolean isFolder, List<Entry> entries) implements Item {
        @Override
        public List<Item> children() {
            List<Item> children = new ArrayList<>();
            Map<String, List<Entry>> folders = new TreeMap<>();
            for (Entry entry : entries) {
                if (entry.names().size() == 1) {
                    children.add(new Zipped(entry.path(), false, List.of(entry)));
                } else {
                    List<Entry> folder = folders.computeIfAbsent(entry.names().get(0), first -> new ArrayList<>());
                    if (!entry.inside().path().isEmpty()) {
                        folder.add(entry.inside());
                    }
                }
            }
            folders.forEach((folder, files) -> children.add(new Zipped(folder, true, files)));
            children.sort(Comparator.comparing(Item::name));
            return children;
        }
    }
}
