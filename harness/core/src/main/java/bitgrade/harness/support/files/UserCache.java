package bitgrade.harness.support.files;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * Files that only make a run faster, in a folder that is private to the user and bounded in size. Whatever goes wrong
 * with it, a file is merely not found. Each name ends with a checksum of the content, so a damaged one is never used.
 */
public final class UserCache {
    private static final long BYTES_AT_MOST = 400L << 20;
    private static final Duration DRAFT_AGE_AT_MOST = Duration.ofHours(1);
    private static final String DRAFT = "draft-";

    private final Path folder;

    public UserCache(Path folder) {
        this.folder = folder;
    }

    /** In the place that the system has for caches, or in {@code BITGRADE_CACHE}. */
    public static UserCache ofThisUser() {
        String own = System.getenv("BITGRADE_CACHE");
        String shared = Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .map(System::getenv)
                .filter(place -> place != null && !place.isEmpty())
                .findFirst()
                .orElse(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"))
                        + (System.getProperty("os.name").startsWith("Mac") ? "/Library/Caches" : "/.cache"));
        try {
            return new UserCache(
                    (own != null && !own.isEmpty() ? Path.of(own) : Path.of(shared, "bitgrade")).toAbsolutePath());
        } catch (InvalidPathException unnameable) {
            return new UserCache(Path.of(System.getProperty("java.io.tmpdir"), "bitgrade-cache"));
        }
    }

    /** The file under a key, which is made of letters, digits and hyphens. */
    public Optional<Path> find(String key) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, key + ".*")) {
            for (Path file : isPrivate() ? files : List.<Path>of()) {
                if (file.equals(placeOf(key, file))) {
                    file.toFile().setLastModified(System.currentTimeMillis());
                    return Optional.of(file);
                }
                Files.delete(file);
            }
            return Optional.empty();
        } catch (IOException | DirectoryIteratorException unusable) {
            return Optional.empty();
        }
    }

    /** A new folder in which to write a file for {@link #keep}. */
    public Optional<Path> draftFolder() {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                if (isPosix()) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                }
            }
            return isPrivate() ? Optional.of(Files.createTempDirectory(folder, DRAFT)) : Optional.empty();
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    /** Moves a file of a draft folder in, if it was written, and removes that folder. */
    public void keep(String key, Path draft) {
        try {
            Files.move(draft, placeOf(key, draft), StandardCopyOption.ATOMIC_MOVE);
            trim();
        } catch (IOException | UncheckedIOException notKept) {
            // The next run tries again.
        } finally {
            FileUtils.deleteQuietly(draft.resolveSibling("").toFile());
        }
    }

    private Path placeOf(String key, Path content) throws IOException {
        return folder.resolve(key + "." + Long.toHexString(FileUtils.checksumCRC32(content.toFile())));
    }

    /** Removes what was used longest ago, and the drafts of runs that were killed. It touches no file of another's making. */
    private void trim() throws IOException {
        long bytes = 0;
        try (Stream<Path> listed = Files.list(folder)) {
            for (File file : listed.map(Path::toFile)
                    .sorted(Comparator.comparingLong(File::lastModified).reversed())
                    .toList()) {
                boolean kept = file.isFile() && file.getName().matches("[\\w-]+-\\p{XDigit}{16,}\\.\\p{XDigit}{1,8}");
                bytes += kept ? file.length() : 0;
                if (kept
                        ? bytes > BYTES_AT_MOST
                        : file.getName().matches(DRAFT + "\\d+")
                                && file.lastModified() < System.currentTimeMillis() - DRAFT_AGE_AT_MOST.toMillis()) {
                    FileUtils.deleteQuietly(file);
                }
            }
        }
    }

    /** What lies here is run, so nobody else may have written it. */
    private boolean isPrivate() throws IOException {
        return !isPosix()
                || (Files.getOwner(folder).getName().equals(System.getProperty("user.name"))
                        && PosixFilePermissions.toString(Files.getPosixFilePermissions(folder))
                                .matches("....-..-."));
    }

    private boolean isPosix() {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
