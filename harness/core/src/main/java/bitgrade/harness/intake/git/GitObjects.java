package bitgrade.harness.intake.git;

import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.archive.ReadingLimits;
import bitgrade.harness.support.text.UnreadableFileException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;

/** The objects of a clone, loose or packed. For one thread. */
final class GitObjects implements Closeable {
    private static final int MOST_HEADER_BYTES = 32;

    private final GitFolder git;
    private final GitPacks packs;
    private final ObjectReader packed;

    GitObjects(GitFolder git) {
        this.git = git;
        this.packs = new GitPacks(git);
        this.packed = packs.newReader();
    }

    Optional<ObjectId> head() throws IOException {
        return git.head();
    }

    InputStream open(ObjectId id) throws IOException {
        Optional<Path> loose = git.file(
                "objects/" + id.name().substring(0, 2) + "/" + id.name().substring(2));
        try {
            return loose.isPresent()
                    ? afterHeader(loose.get())
                    : packed.open(id).openStream();
        } catch (MissingObjectException e) {
            throw new UnreadableFileException(e, "git.lacks", id.name());
        } catch (LargeObjectException e) {
            throw new UnreadableFileException(e, "git.large", id.name());
        }
    }

    /** A commit or a tree. */
    byte[] read(ObjectId id) throws IOException {
        byte[] bytes = new FileEntry(id.name(), FileEntry.Kind.FILE, () -> open(id)).read(ReadingLimits.FILE_BYTES);
        if (bytes.length > ReadingLimits.FILE_BYTES) {
            throw new UnreadableFileException("git.large", id.name());
        }
        return bytes;
    }

    @Override
    public void close() {
        packed.close();
        packs.close();
    }

    /** A loose object is deflated, and starts with its type and size up to a zero byte. */
    private static InputStream afterHeader(Path file) throws IOException {
        InputStream in = new BufferedInputStream(new InflaterInputStream(Files.newInputStream(file)));
        try {
            for (int i = 0; i < MOST_HEADER_BYTES; i++) {
                if (in.read() == 0) {
                    return in;
                }
            }
            throw new UnreadableFileException("git.object");
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
