package bitgrade.harness.sandbox.process;

import bitgrade.harness.support.files.Digest;
import bitgrade.harness.support.files.UserCache;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * The classes that one kind of JVM loads, kept ready to be mapped into the next. A JVM ignores one that does not fit.
 *
 * @param key stands for the JDK, the class path and the flags
 */
public record ClassArchive(UserCache cache, String key) {
    private static final int SECONDS_TO_WRITE = 60;

    public static ClassArchive of(String kind, Object... dependsOn) {
        Digest digest = new Digest()
                .add(
                        System.getProperty("java.home"),
                        System.getProperty("java.vm.version"),
                        System.getProperty("java.vendor"))
                .add(dependsOn);
        return new ClassArchive(
                UserCache.ofThisUser(), kind + "-" + digest.hex().substring(0, 24));
    }

    public static String flagToRead(Object file) {
        return "-XX:SharedArchiveFile=" + file;
    }

    public static String flagToWrite(Object file) {
        return "-XX:ArchiveClassesAtExit=" + file;
    }

    /** Empty also for a path that the JVM would take for two. */
    public Optional<Path> find() {
        Optional<Path> file = cache.find(key);
        return file.isPresent() && file.get().toString().contains(File.pathSeparator) ? Optional.empty() : file;
    }

    /** Where a JVM may write it, in a folder of its own, unless another is at it. A JDK without an archive of its own refuses to start so. */
    public Optional<Path> draft() {
        boolean hasBase = System.getProperty("java.vm.info", "").contains("sharing");
        return hasBase && cache.claim(key)
                ? cache.draftFolder().map(folder -> folder.resolve("classes.jsa"))
                : Optional.empty();
    }

    /** Closes the input of the JVM that writes the draft, at which it ends, and keeps what it wrote. */
    public void finish(Process writer, Path draft) {
        try {
            writer.getOutputStream().close();
            if (!writer.waitFor(SECONDS_TO_WRITE, TimeUnit.SECONDS) || writer.exitValue() != 0) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException ended) {
            // There is no draft to keep.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        }
        cache.keep(key, draft);
    }
}
