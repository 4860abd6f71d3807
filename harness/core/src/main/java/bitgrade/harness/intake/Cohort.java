package bitgrade.harness.intake;

import bitgrade.harness.text.Reasons;
import bitgrade.harness.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class: a folder or zip in which each entry is one student. */
public final class Cohort implements AutoCloseable {
    private static final Set<String> PROJECT_NAMES = Set.of("src", "pom.xml", "build.gradle", "build.gradle.kts");

    private final List<Handin> handins;
    private final @Nullable Zip zip;

    private record Member(Ids.Name name, Gathering.Origin origin) {}

    private Cohort(List<Member> members, @Nullable Zip zip) {
        List<String> ids = Ids.of(members.stream().map(Member::name).toList());
        this.handins = IntStream.range(0, ids.size())
                .mapToObj(i -> new Handin(ids.get(i), members.get(i).origin(), null, null))
                .sorted(Comparator.comparing(Handin::id))
                .toList();
        this.zip = zip;
    }

    /** Opens a class. The run's own files, such as its output folder, are no students even if they lie in it. */
    public static Cohort open(Path path, List<Path> ownFiles, @Nullable Instant before) {
        Path real = Handin.existing(path);
        try {
            if (Files.isDirectory(real)) {
                return new Cohort(inFolder(real, ownFiles), null);
            }
            Zip zip = Zip.open(real);
            return new Cohort(inZip(zip.entries(), new Ids.Name(Folders.nameOf(real), false).stem()), zip);
        } catch (IOException e) {
            String cause = Files.isDirectory(real) || !Files.isReadable(real) ? Reasons.of(e) : "it is not a whole zip";
            throw new UserError(
                    "Cannot read " + path + ": " + cause + ". Give a folder or a zip with one entry for each student.",
                    e);
        }
    }

    /** Sorted by id. They can be read, from any thread, until the class is closed. */
    public List<Handin> handins() {
        return handins;
    }

    /** For the instructor: the layout, and each file that belongs to no student or to an earlier attempt. */
    public List<String> notices() {
        return List.of();
    }

    @Override
    public void close() {
        if (zip != null) {
            zip.close();
        }
    }

    private static List<Member> inFolder(Path folder, List<Path> ownFiles) throws IOException {
        List<Path> own =
                ownFiles.stream().filter(Files::exists).map(Handin::existing).toList();
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !own.contains(child) && !Entry.isClutter(Folders.nameOf(child)))
                    .sorted()
                    .map(child -> new Member(
                            new Ids.Name(Folders.nameOf(child), Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)),
                            Handin.onDisk(Folders.nameOf(child), child)))
                    .toList();
        }
    }

    private static List<Member> inZip(List<Entry> entries, String zipName) {
        List<Member> members = new ArrayList<>();
        Map<String, List<Entry>> folders = new TreeMap<>();
        for (Entry entry : isWrapped(entries, zipName) ? inside(entries) : entries) {
            if (entry.names().size() == 1) {
                members.add(new Member(new Ids.Name(entry.path(), false), gathering -> gathering.addFile(entry)));
            } else {
                folders.computeIfAbsent(entry.names().get(0), name -> new ArrayList<>())
                        .add(entry);
            }
        }
        folders.forEach((name, files) ->
                members.add(new Member(new Ids.Name(name, true), gathering -> gathering.addFolder(inside(files)))));
        return members;
    }

    /** Zipping the class folder itself puts one folder around everyone. A lone student's folder looks like a project. */
    private static boolean isWrapped(List<Entry> entries, String zipName) {
        List<String> tops =
                entries.stream().map(entry -> entry.names().get(0)).distinct().toList();
        if (tops.size() != 1 || entries.stream().anyMatch(entry -> entry.names().size() == 1)) {
            return false;
        }
        return tops.contains(zipName)
                || inside(entries).stream()
                        .noneMatch(entry -> PROJECT_NAMES.contains(entry.names().get(0))
                                || (entry.names().size() == 1 && entry.endsWith(".java", ".class")));
    }

    private static List<Entry> inside(List<Entry> entries) {
        return entries.stream()
                .map(Entry::inside)
                .filter(entry -> !entry.path().isEmpty())
                .toList();
    }
}
