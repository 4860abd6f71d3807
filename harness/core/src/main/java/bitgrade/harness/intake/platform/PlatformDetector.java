package bitgrade.harness.intake.platform;

import bitgrade.harness.intake.download.DownloadItem;
import bitgrade.harness.intake.download.StrayItems;
import bitgrade.harness.intake.download.StudentEntry;
import bitgrade.harness.intake.download.Upload;
import bitgrade.harness.intake.download.UploadGrouping;
import bitgrade.harness.intake.git.GitClones;
import bitgrade.harness.model.submission.Origin.Platform;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/** Finds out which platform a class comes from, if any. */
public final class PlatformDetector {
    private static final int MOST_ENCLOSING_FOLDERS = 4;

    /** The students of a recognised class. */
    public record Detected(Platform platform, List<StudentEntry> students, List<String> notices) {}

    /** What one platform makes of a folder. The members are only worked out for the platform that fits. */
    private record Reading(
            Platform platform, List<DownloadItem> items, Supplier<List<StudentEntry>> students, List<String> notices) {}

    private PlatformDetector() {}

    /** Looks at the items, and then inside them for as long as there is one folder. */
    public static Optional<Detected> recognise(List<DownloadItem> top, @Nullable Instant before) {
        List<DownloadItem> outside = new ArrayList<>();
        List<DownloadItem> items = top;
        for (int depth = 0; depth <= MOST_ENCLOSING_FOLDERS; depth++) {
            Optional<Detected> found = accept(best(items, before), items, outside, before);
            List<DownloadItem> folders = found.isPresent() ? List.of() : enclosing(items);
            if (folders.size() != 1) {
                return found;
            }
            outside.addAll(without(items.stream(), folders));
            try {
                items = folders.get(0).children();
            } catch (IOException reportedWhenItIsGraded) {
                break;
            }
        }
        return Optional.empty();
    }

    /** A second folder without code, of feedback say, does not hide the first. */
    private static List<DownloadItem> enclosing(List<DownloadItem> items) {
        List<DownloadItem> folders =
                items.stream().filter(DownloadItem::isFolder).toList();
        return folders.size() == 1
                ? folders
                : folders.stream().filter(StrayItems::holdsCode).limit(2).toList();
    }

    private static Reading best(List<DownloadItem> items, @Nullable Instant before) {
        List<String> aboutMetadata = new ArrayList<>();
        List<DownloadItem> clones = items.stream().filter(GitClones::isClone).toList();
        Supplier<List<StudentEntry>> cloned = () ->
                clones.stream().map(clone -> GitClones.student(clone, before)).toList();
        return Collections.max(
                List.of(
                        new Reading(Platform.GIT, clones, cloned, List.of()),
                        claim(Platform.MOODLE, MoodleDownload.uploads(items), new ArrayList<>()),
                        claim(Platform.BLACKBOARD, BlackboardDownload.uploads(items), new ArrayList<>()),
                        claim(Platform.BRIGHTSPACE, BrightspaceDownload.uploads(items), new ArrayList<>()),
                        claim(
                                Platform.GRADESCOPE,
                                GradescopeDownload.uploads(items, aboutMetadata::add),
                                aboutMetadata),
                        claim(Platform.CANVAS, CanvasDownload.uploads(items), new ArrayList<>())),
                Comparator.comparingInt(claim -> claim.items().size()));
    }

    private static Reading claim(Platform platform, List<Upload> uploads, List<String> notices) {
        List<DownloadItem> items = uploads.stream().map(Upload::item).toList();
        return new Reading(platform, items, () -> UploadGrouping.byStudent(uploads, notices::add), notices);
    }

    /** A claim stands unless more of the work lies outside it than in it. Papers and notes do not count. */
    private static Optional<Detected> accept(
            Reading claim, List<DownloadItem> items, List<DownloadItem> outside, @Nullable Instant before) {
        if (claim.items().isEmpty()) {
            return Optional.empty();
        }
        List<DownloadItem> strays = without(Stream.concat(outside.stream(), items.stream()), claim.items()).stream()
                .filter(item ->
                        claim.platform() != Platform.GRADESCOPE || !item.name().equals(GradescopeDownload.METADATA))
                .toList();
        // Among clones, a folder is a student even when it is empty.
        List<DownloadItem> work = Stream.concat(
                        strays.stream().filter(item -> claim.platform() == Platform.GIT && item.isFolder()),
                        StrayItems.work(strays, claim.items()).stream())
                .distinct()
                .toList();
        if (work.size() > claim.items().size()) {
            return Optional.empty();
        }
        List<StudentEntry> students = new ArrayList<>(claim.students().get());
        List<String> notices = new ArrayList<>(List.of(headline(claim.platform(), students.size())));
        notices.addAll(claim.notices());
        for (DownloadItem item : work) {
            students.add(GitClones.student(item, before));
            notices.add(item.name() + " does not fit this layout, and is graded as a student of its own.");
        }
        without(strays.stream(), work)
                .forEach(item -> notices.add(item.name() + " belongs to no student, and is not graded."));
        return Optional.of(new Detected(claim.platform(), students, notices));
    }

    private static List<DownloadItem> without(Stream<DownloadItem> items, List<DownloadItem> unwanted) {
        Set<DownloadItem> others = Collections.newSetFromMap(new IdentityHashMap<>());
        others.addAll(unwanted);
        return items.filter(item -> !others.contains(item)).toList();
    }

    private static String headline(Platform platform, int count) {
        String layout = platform == Platform.GIT
                ? "folder of git clones"
                : WordUtils.capitalizeFully(platform.name()) + " download";
        return "Recognised a " + layout + " with " + count + (count == 1 ? " submission." : " submissions.");
    }
}
