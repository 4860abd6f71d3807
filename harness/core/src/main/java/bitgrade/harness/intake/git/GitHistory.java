package bitgrade.harness.intake.git;

import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.archive.ReadingLimits;
import bitgrade.harness.support.text.UnreadableFileException;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;

/** Finds a commit by its date, and lists its files. */
final class GitHistory {
    private static final int LONGEST_PATH = 4096;

    /** The time is the committer's. */
    record Commit(ObjectId id, ObjectId tree, OffsetDateTime time) {}

    private record Tree(String path, ObjectId id) {}

    private GitHistory() {}

    /** Keeps to first parents, as a side branch that was merged later had not been handed in by then. */
    static Optional<Commit> lastBy(GitObjects objects, Instant before) throws IOException {
        Set<ObjectId> seen = new HashSet<>();
        Optional<ObjectId> next = objects.head();
        try {
            while (next.isPresent() && seen.add(next.get())) {
                RevCommit commit = RevCommit.parse(objects.read(next.get()));
                PersonIdent committer = commit.getCommitterIdent();
                if (!committer.getWhenAsInstant().isAfter(before)) {
                    OffsetDateTime time = OffsetDateTime.ofInstant(committer.getWhenAsInstant(), committer.getZoneId());
                    return Optional.of(new Commit(next.get(), commit.getTree().copy(), time));
                }
                next = commit.getParentCount() == 0
                        ? Optional.empty()
                        : Optional.of(commit.getParent(0).copy());
            }
        } catch (RuntimeException e) {
            // JGit's parsers trust their input, and fail in many ways on what is not a commit.
            throw new UnreadableFileException(e, "git.commit");
        }
        return Optional.empty();
    }

    /** The files as they are stored: no filter or attribute is applied, and links and submodules are not followed. */
    static List<FileEntry> entries(GitObjects objects, ObjectId root) throws IOException {
        List<FileEntry> entries = new ArrayList<>();
        Deque<Tree> trees = new ArrayDeque<>(List.of(new Tree("", root)));
        int seen = 0;
        try {
            while (!trees.isEmpty()) {
                Tree tree = trees.pop();
                CanonicalTreeParser row = new CanonicalTreeParser();
                for (row.reset(objects.read(tree.id())); !row.eof(); row.next(1)) {
                    String path = tree.path() + row.getEntryPathString();
                    ObjectId id = row.getEntryObjectId();
                    int type = row.getEntryRawMode() & FileMode.TYPE_MASK;
                    if (++seen > ReadingLimits.ENTRIES || path.length() > LONGEST_PATH) {
                        throw new ReadingLimits.Exceeded();
                    }
                    if (FileEntry.isClutter(row.getEntryPathString())) {
                        continue;
                    }
                    if (type == FileMode.TYPE_TREE) {
                        trees.push(new Tree(path + "/", id));
                    } else {
                        FileEntry.Kind kind = type == FileMode.TYPE_FILE ? FileEntry.Kind.FILE : FileEntry.Kind.LINK;
                        entries.add(new FileEntry(path, kind, () -> objects.open(id)));
                    }
                }
            }
        } catch (IndexOutOfBoundsException e) {
            throw new UnreadableFileException(e, "git.tree");
        }
        return entries;
    }
}
