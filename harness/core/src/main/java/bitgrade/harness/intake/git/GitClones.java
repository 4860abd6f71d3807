package bitgrade.harness.intake.git;

import bitgrade.harness.intake.download.DownloadItem;
import bitgrade.harness.intake.download.StudentEntry;
import bitgrade.harness.intake.source.SubmissionReader;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.support.text.IoReasons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/** Makes a student of an item that may be a git clone. */
public final class GitClones {
    private GitClones() {}

    public static boolean isClone(DownloadItem item) {
        return gitFolder(item).isPresent();
    }

    /** The files as they stand, or with a date, those of the last commit by then. */
    public static StudentEntry student(DownloadItem item, @Nullable Instant before) {
        StudentEntry plain = StudentEntry.of(item);
        Optional<Path> git = gitFolder(item);
        if (before == null) {
            return git.isEmpty()
                    ? plain
                    : new StudentEntry(plain.name(), plain.files(), origin(item, null), null, null);
        }
        if (git.isEmpty()) {
            return new StudentEntry(
                    plain.name(),
                    plain.files(),
                    null,
                    null,
                    new StudentEntry.Caveat("gitNoClone", language -> item.name()));
        }
        try (GitObjects objects = new GitObjects(new GitFolder(git.get()))) {
            return GitHistory.lastBy(objects, before)
                    .map(commit -> new StudentEntry(
                            plain.name(),
                            files(git.get(), commit.tree()),
                            origin(item, commit.id().name()),
                            commit.time().format(DateTimeFormatter.ISO_OFFSET_DATE_TIME),
                            null))
                    .orElseGet(
                            () -> without(item, new StudentEntry.Caveat("gitNoCommit", language -> before.toString())));
        } catch (IOException e) {
            return without(item, new StudentEntry.Caveat("gitUnreadable", language -> IoReasons.of(e, language)));
        }
    }

    private static StudentEntry without(DownloadItem item, StudentEntry.Caveat why) {
        return new StudentEntry(StudentEntry.of(item).name(), null, origin(item, null), null, why);
    }

    private static SubmissionReader.FileSource files(Path git, ObjectId tree) {
        return reader -> {
            try (GitObjects objects = new GitObjects(new GitFolder(git))) {
                reader.addFolder(GitHistory.entries(objects, tree));
            }
        };
    }

    private static Origin origin(DownloadItem item, @Nullable String commit) {
        return new Origin(Origin.Platform.GIT, item.name(), null, false, List.of(), false, 1, commit);
    }

    /** A {@code .git} that is a file or a link points out of the clone, and is not followed. */
    private static Optional<Path> gitFolder(DownloadItem item) {
        return item instanceof DownloadItem.OnDisk folder && folder.isFolder()
                ? Optional.of(folder.path().resolve(".git"))
                        .filter(git -> Files.isDirectory(git, LinkOption.NOFOLLOW_LINKS))
                : Optional.empty();
    }
}
