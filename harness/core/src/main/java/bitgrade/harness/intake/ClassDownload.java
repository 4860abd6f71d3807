package bitgrade.harness.intake;

import bitgrade.harness.intake.archive.FolderWalker;
import bitgrade.harness.intake.archive.ReadingLimits;
import bitgrade.harness.intake.archive.ZipReader;
import bitgrade.harness.intake.download.DownloadItem;
import bitgrade.harness.intake.download.StrayItems;
import bitgrade.harness.intake.download.StudentEntry;
import bitgrade.harness.intake.download.StudentIds;
import bitgrade.harness.intake.git.GitClones;
import bitgrade.harness.intake.platform.PlatformDetector;
import bitgrade.harness.model.submission.Origin.Platform;
import bitgrade.harness.support.files.PlainFiles;
import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.UserError;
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
public final class ClassDownload implements AutoCloseable {
    private static final Set<String> PROJECT_NAMES = Set.of("src", "pom.xml", "build.gradle", "build.gradle.kts");

    private final List<UnreadSubmission> submissions;
    private final List<String> notices;
    private final @Nullable ZipReader zip;

    private ClassDownload(List<StudentEntry> students, List<String> notices, @Nullable ZipReader zip) {
        List<String> ids =
                StudentIds.of(students.stream().map(StudentEntry::name).toList());
        this.submissions = IntStream.range(0, ids.size())
                .mapToObj(i -> new UnreadSubmission(ids.get(i), students.get(i)))
                .sorted(Comparator.comparing(UnreadSubmission::id))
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
    public static ClassDownload open(Path path, List<Path> ownFiles, @Nullable Instant before) {
        Path real = UnreadSubmission.existing(path);
        try {
            if (Files.isDirectory(real)) {
                return inFolder(real, ownFiles, before);
            }
            if (before != null) {
                throw new UserError("--before needs a folder of git clones, and " + path + " is a file. Unpack it.");
            }
            return inZip(ZipReader.open(real), new StudentIds.Name(FolderWalker.nameOf(real), false).stem());
        } catch (IOException e) {
            String cause =
                    Files.isDirectory(real) || !Files.isReadable(real) ? IoReasons.of(e) : "it is not a whole zip";
            throw new UserError(
                    "Cannot read " + path + ": " + cause + ". Give a folder or a zip with one entry for each student.",
                    e);
        }
    }

    /** Sorted by id. They can be read, from any thread, until the class is closed. */
    public List<UnreadSubmission> submissions() {
        return submissions;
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

    private static ClassDownload inFolder(Path folder, List<Path> ownFiles, @Nullable Instant before)
            throws IOException {
        List<Path> own = ownFiles.stream()
                .filter(Files::exists)
                .map(UnreadSubmission::existing)
                .toList();
        List<DownloadItem> items = DownloadItem.OnDisk.at(folder, own).children();
        Optional<PlatformDetector.Detected> found = PlatformDetector.recognise(items, before);
        if (found.isEmpty()
                && before == null
                && items.size() == 1
                && items.get(0) instanceof DownloadItem.OnDisk only) {
            Optional<ClassDownload> download = zippedDownload(only.path());
            if (download.isPresent()) {
                return download.get();
            }
        }
        if (found.isEmpty()) {
            return new ClassDownload(
                    items.stream().map(item -> GitClones.student(item, before)).toList(), List.of(), null);
        }
        if (before != null && found.get().platform() != Platform.GIT) {
            throw new UserError("--before picks commits of git clones, and " + folder
                    + " is a platform's download. Leave the flag out, and set a deadline in the assignment file.");
        }
        return new ClassDownload(found.get().students(), found.get().notices(), null);
    }

    /** A folder that holds only the downloaded zip must not make one student of the whole class. */
    private static Optional<ClassDownload> zippedDownload(Path file) {
        if (!PlainFiles.isPlain(file, LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        try {
            ClassDownload download = inZip(ZipReader.open(file), "");
            if (!download.notices().isEmpty()) {
                return Optional.of(download);
            }
            download.close();
            return Optional.empty();
        } catch (IOException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | ReadingLimits.Exceeded noDownload) {
            return Optional.empty();
        }
    }

    private static ClassDownload inZip(ZipReader zip, String zipName) throws IOException {
        List<DownloadItem> items = new DownloadItem.Zipped(zipName, true, zip.entries()).children();
        Optional<PlatformDetector.Detected> found = PlatformDetector.recognise(items, null);
        if (found.isPresent()) {
            return new ClassDownload(found.get().students(), found.get().notices(), zip);
        }
        List<DownloadItem> students = isWrapped(items, zipName) ? items.get(0).children() : items;
        return new ClassDownload(students.stream().map(StudentEntry::of).toList(), List.of(), zip);
    }

    /** Zipping the class folder itself puts one folder around everyone. A lone student's folder looks like a project. */
    private static boolean isWrapped(List<DownloadItem> items, String zipName) throws IOException {
        if (items.size() != 1 || !items.get(0).isFolder()) {
            return false;
        }
        return items.get(0).name().equals(zipName)
                || items.get(0).children().stream()
                        .noneMatch(item -> PROJECT_NAMES.contains(item.name())
                                || (!item.isFolder() && StrayItems.isJava(item.name())));
    }
}
