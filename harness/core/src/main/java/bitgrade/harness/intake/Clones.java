package bitgrade.harness.intake;

import bitgrade.harness.result.Origin;
import bitgrade.harness.text.Reasons;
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
final class Clones {
    private Clones() {}

    static boolean isClone(Item item) {
        return gitFolder(item).isPresent();
    }

    /** The files as they stand, or with a date, those of the last commit by then. */
    static Member member(Item item, @Nullable Instant before) {
        Member plain = Member.of(item);
        Optional<Path> git = gitFolder(item);
        if (before == null) {
            return git.isEmpty() ? plain : new Member(plain.name(), plain.files(), origin(item, null), null, null);
        }
        if (git.isEmpty()) {
            return new Member(
                    plain.name(), plain.files(), null, null, new Member.Caveat("gitNoClone", language -> item.name()));
        }
        try (GitObjects objects = new GitObjects(new GitFolder(git.get()))) {
            return GitHistory.lastBy(objects, before)
                    .map(commit -> new Member(
                            plain.name(),
                            files(git.get(), commit.tree()),
                            origin(item, commit.id().name()),
                            commit.time().format(DateTimeFormatter.ISO_OFFSET_DATE_TIME),
                            null))
                    .orElseGet(() -> without(item, new Member.Caveat("gitNoCommit", language -> before.toString())));
        } catch (IOException e) {
            return without(item, new Member.Caveat("gitUnreadable", language -> Reasons.of(e, language)));
        }
    }

    private static Member without(Item item, Member.Caveat why) {
        return new Member(Member.of(item).name(), null, origin(item, null), null, why);
    }

    private static Gathering.Origin files(Path git, ObjectId tree) {
        return gathering -> {
            try (GitObjects objects = new GitObjects(new GitFolder(git))) {
                gathering.addFolder(GitHistory.entries(objects, tree));
            }
        };
    }

    private static Origin origin(Item item, @Nullable String commit) {
        return new Origin(Origin.Platform.GIT, item.name(), null, false, List.of(), false, 1, commit);
    }

    /** A {@code .git} that is a file or a link points out of the clone, and is not followed. */
    private static Optional<Path> gitFolder(Item item) {
        return item instanceof Item.OnDisk folder && folder.isFolder()
                ? Optional.of(folder.path().resolve(".git"))
                        .filter(git -> Files.isDirectory(git, LinkOption.NOFOLLOW_LINKS))
                : Optional.empty();
    }
}
