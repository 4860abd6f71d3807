package bitgrade.harness.grading.folder;

import bitgrade.harness.output.export.ResultFiles;
import bitgrade.harness.support.files.AtomicFile;
import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;

/** The folder that a class's results go to, held by one run for its shard. Each group may have a thread of its own. */
public final class OutputFolder implements AutoCloseable {
    /** A shard locks its part of this many bytes, so shards exclude one another only if they overlap. */
    private static final int LOCK_BYTES = 1 << 30;

    private final Path path;
    private final Path drafts;
    private final Consumer<String> notices;
    private final FileChannel lock;

    private OutputFolder(Path path, Shard shard, Consumer<String> notices) throws IOException {
        Path records = path.resolve(RecordFiles.FOLDER);
        this.path = path;
        this.drafts = records.resolve("drafts").resolve(shard.fileName());
        this.notices = notices;
        AtomicFile.createFolder(path);
        AtomicFile.createFolder(drafts);
        this.lock = FileChannel.open(records.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Takes the folder, or refuses if another run has it. The system frees the lock however this process ends. */
    public static OutputFolder open(Path path, Shard shard, Consumer<String> notices) {
        try {
            OutputFolder out = new OutputFolder(path, shard, notices);
            if (!out.take(shard)) {
                out.close();
                throw new UserError(
                        "Another run is writing into " + path + ". Wait for it, or give --out another folder.");
            }
            for (Path leftOver : RecordFiles.list(out.drafts)) {
                Files.deleteIfExists(leftOver);
            }
            return out;
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(path, e);
        }
    }

    /** Whether a run has written into a folder before. */
    public static boolean wasUsed(Path folder) {
        return Files.isDirectory(folder.resolve(RecordFiles.FOLDER));
    }

    public Path path() {
        return path;
    }

    /** Refuses now, and not after hours of grading, if somebody else's file has a name that the group will need. */
    public void reserve(String group, Collection<String> paths) {
        paths.forEach(new FileUpdate(this, group)::refuseIfForeign);
    }

    /**
     * Makes these the files of a group, in the map's order. Those that the group had before and lacks now are deleted.
     *
     * @param group names the record of the files, such as {@code class}
     * @param files contents by path in this folder
     */
    public void write(String group, Map<String, byte[]> files) {
        new FileUpdate(this, group).to(files);
    }

    /** Remembers it if pages here come from an instructor's templates, which no fingerprint covers. */
    public void noteTemplatesOf(ResultFiles files) {
        if (files.usesOwnTemplates()) {
            put(ownTemplatesMark(), new byte[0]);
        }
    }

    public boolean hasHadOwnTemplates() {
        return Files.exists(ownTemplatesMark());
    }

    private Path ownTemplatesMark() {
        return path.resolve(RecordFiles.FOLDER).resolve("own-templates");
    }

    public void put(Path file, byte[] bytes) {
        AtomicFile.write(file, bytes, drafts);
    }

    void tell(String notice) {
        notices.accept(notice);
    }

    private boolean take(Shard shard) {
        int start = shard.start(LOCK_BYTES);
        try {
            return lock.tryLock(start, shard.end(LOCK_BYTES) - start, false) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException e) {
            // Some cluster file systems are mounted without locks.
            tell("Cannot lock " + path + ": " + IoReasons.of(e) + ". Do not start the same run twice at once.");
            return true;
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
