package bitgrade.harness.intake;

import bitgrade.harness.result.Origin.Platform;
import bitgrade.harness.text.PlainFiles;
import bitgrade.harness.text.Reasons;
import bitgrade.harness.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A class: a platform's download, a folder of git clones, or a folder or zip in which each entry is one student. */
public final class Cohort implements AutoCloseable {
    private static final Set<String> PROJECT_NAMES = Set.of("src", "pom.xml", "build.gradle", "build.gradle.kts");

    private final List<Handin> handins;
    private final List<String> notices;
    private final @Nullable Zip zip;

    private Cohort(List<Member> members, List<String> notices, @Nullable Zip zip) {
        List<String> ids = Ids.of(members.stream().map(Member::name).toList());
        this.handins = IntStream.range(0, ids.size())
                .mapToObj(i -> new Handin(ids.get(i), members.get(i)))
                .sorted(Comparator.comparing(Handin::id))
                .toList();
        this.notices = List.copyOf(notices);
        this.zip = zip;
    }

    /**
     * Opens a class.
     *
     * @param ownFiles the run's own, such as its output folder, which are no students even if they lie in the class
     * @param before for git clones, the time by which the commit to be graded was made
     */
    public static Cohort open(Path path, List<Path> ownFiles, @Nullable Instant before) {
        Path real = Handin.existing(path);
        try {
            if (Files.isDirectory(real)) {
                return inFolder(real, ownFiles, before);
            }
            if (before != null) {
                throw new UserError("--before needs a folder of git clones, and " + path + " is a file. Unpack it.");
            }
            return inZip(Zip.open(real), new Ids.Name(Folders.nameOf(real), false).stem());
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
        return notices;
    }

    @Override
    public void close() {
        if (zip != null) {
            zip.close();
        }
    }

    private static Cohort inFolder(Path folder, List<Path> ownFiles, @Nullable Instant before) throws IOException {
        List<Path> own =
                ownFiles.stream().filter(Files::exists).map(Handin::existing).toList();
        List<Item> items = Item.OnDisk.at(folder, own).children();
        Optional<Layouts.Found> found = Layouts.recognise(items, before);
        if (found.isEmpty() && before == null && items.size() == 1 && items.get(0) instanceof Item.OnDisk only) {
            Optional<Cohort> download = zippedDownload(only.path());
            if (download.isPresent()) {
                return download.get();
            }
        }
        if (found.isEmpty()) {
            return new Cohort(
                    items.stream().map(item -> Clones.member(item, before)).toList(), List.of(), null);
        }
        if (before != null && found.get().platform() != Platform.GIT) {
            throw new UserError("--before picks commits of git clones, and " + folder
                    + " is a platform's download. Leave the flag out, and set a deadline in the assignment file.");
        }
        return new Cohort(found.get().members(), found.get().notices(), null);
    }

    /** A folder that holds only the downloaded zip must not make one student of the whole class. */
    private static Optional<Cohort> zippedDownload(Path file) {
        if (!PlainFiles.isPlain(file, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        try {
            Cohort cohort = inZip(Zip.open(file), "");
            if (!cohort.notices().isEmpty()) {
                return Optional.of(cohort);
            }
            cohort.close();
            return Optional.empty();
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | Limits.Exceeded noDownload) {
            return Optional.empty();
        }
    }

    private static Cohort inZip(Zip zip, String zipName) throws IOException {
        List<Item> items = new Item.Zipped(zipName, true, zip.entries()).children();
        Optional<Layouts.Found> found = Layouts.recognise(items, null);
        if (found.isPresent()) {
            return new Cohort(found.get().members(), found.get().notices(), zip);
        }
        List<Item> students = isWrapped(items, zipName) ? items.get(0).children() : items;
        return new Cohort(students.stream().map(Member::of).toList(), List.of(), zip);
    }

    /** Zipping the class folder itself puts one folder around everyone. A lone student's folder looks like a project. */
    private static boolean isWrapped(List<Item> items, String zipName) throws IOException {
        if (items.size() != 1 || !items.get(0).isFolder()) {
            return false;
        }
        return items.get(0).name().equals(zipName)
                || items.get(0).children().stream()
                        .noneMatch(item -> PROJECT_NAMES.contains(item.name())
                                || (!item.isFolder() && Strays.isJava(item.name())));
    }
}
