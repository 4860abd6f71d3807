package bitgrade.harness.sandbox.walls;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/**
 * The temporary folder of one run. A judge that is killed cannot remove its own, so each holds a lock that the system
 * frees with the process, and the next run removes those whose lock is free.
 */
final class RunFolder implements AutoCloseable {
    private static final String PREFIX = "bitgrade-";
    private static final String LOCK = "in-use";

    /** This process must not try its own locks: on POSIX, closing any channel to a file frees them. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    private RunFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static RunFolder create() {
        try {
            Path path = Files.createTempDirectory(PREFIX).toRealPath();
            OPEN.add(path);
            RunFolder folder = new RunFolder(path, lock(path));
            removeAbandonedBeside(path);
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make a temporary folder", e);
        }
    }

    Path path() {
        return path;
    }

    /** The lock gets its name only once it is held, and never on a file system without locks. */
    private static FileChannel lock(Path folder) throws IOException {
        Path draft = folder.resolve(LOCK + ".new");
        FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        if (tryLock(channel)) {
            Files.move(draft, folder.resolve(LOCK));
        }
        return channel;
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException noLocks) {
            return false;
        }
    }

    private static void removeAbandonedBeside(Path own) {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(own.resolveSibling(""), PREFIX + "[0-9]*")) {
            for (Path folder : folders) {
                if (!OPEN.contains(folder) && isAbandoned(folder, own)) {
                    FileUtils.deleteQuietly(folder.toFile());
                }
            }
        } catch (IOException | DirectoryIteratorException cannotList) {
            // They stay until a run that can list them.
        }
    }

    private static boolean isAbandoned(Path folder, Path own) {
        try {
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(folder).equals(Files.getOwner(own))) {
                return false;
            }
            try (FileChannel channel =
                    FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                return tryLock(channel);
            }
        } catch (IOException notARunsFolder) {
            return false;
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(lock);
        FileUtils.deleteQuietly(path.toFile());
        OPEN.remove(path);
    }
}
