package bitgrade.harness.support.files;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.io.FileUtils;

/**
 * Files that only make a run faster, in a folder that is private to the user and bounded in size. Whatever goes wrong
 * with it, a file is merely not found. Each name ends with a checksum of the content, so a damaged one is never used.
 *
 * <p>Finding a file uses no lambda and no library, since it is the first thing that a cold JVM does.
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
        String shared = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"))
                + (System.getProperty("os.name").startsWith("Mac") ? "/Library/Caches" : "/.cache");
        for (String variable : List.of("LOCALAPPDATA", "XDG_CACHE_HOME")) {
            String place = System.getenv(variable);
            shared = place == null || place.isEmpty() ? shared : place;
        }
        try {
            return new UserCache(
                    (own != null && !own.isEmpty() ? Path.of(own) : Path.of(shared, "bitgrade")).toAbsolutePath());
        } catch (InvalidPathException unnameable) {
            return new UserCache(Path.of(System.getProperty("java.io.tmpdir"), "bitgrade-cache"));
        }
    }

    /** The file under a key, which is made of letters, digits and hyphens. */
    public Optional<Path> find(String key) {
        String[] names = folder.toFile().list();
        try {
            for (String name : names != null && isPrivate() ? names : new String[0]) {
                if (name.startsWith(key + ".")) {
                    Path file = folder.resolve(name);
                    if (file.equals(placeOf(key, file))) {
                        file.toFile().setLastModified(System.currentTimeMillis());
                        return Optional.of(file);
                    }
                    Files.delete(file);
                }
            }
            return Optional.empty();
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    public Optional<byte[]> read(String key) {
        try {
            Path file = find(key).orElse(null);
            return file == null ? Optional.empty() : Optional.of(Files.readAllBytes(file));
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    /** In place of what was under the key. */
    public void write(String key, byte[] content) {
        draftFolder().map(own -> own.resolve("content")).ifPresent(draft -> {
            try {
                Files.write(draft, content);
            } catch (IOException notKept) {
                FileUtils.deleteQuietly(draft.toFile());
            }
            find(key).ifPresent(old -> FileUtils.deleteQuietly(old.toFile()));
            keep(key, draft);
        });
    }

    /** Whether this is the first to ask about a key within the hour. So slow work is not done twice at once, nor tried in vain on every run. */
    public boolean claim(String key) {
        File mark = folder.resolve(DRAFT + key).toFile();
        try {
            if (isStale(mark)) {
                mark.delete();
            }
            return prepare() && mark.createNewFile();
        } catch (IOException unusable) {
            return false;
        }
    }

    /** A new folder in which to write a file for {@link #keep}. */
    public Optional<Path> draftFolder() {
        try {
            return prepare() ? Optional.of(Files.createTempDirectory(folder, DRAFT)) : Optional.empty();
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    /** Moves a file of a draft folder in, if it was written, and removes that folder. */
    public void keep(String key, Path draft) {
        try {
            Files.move(draft, placeOf(key, draft), StandardCopyOption.ATOMIC_MOVE);
            Files.deleteIfExists(folder.resolve(DRAFT + key));
            trim();
        } catch (IOException | UncheckedIOException notKept) {
            // The next run tries again.
        } finally {
            FileUtils.deleteQuietly(draft.resolveSibling("").toFile());
        }
    }

    /** Removes a draft folder, and lets the next to ask {@link #claim} its key. */
    public void giveUp(String key, Path draftFolder) {
        FileUtils.deleteQuietly(draftFolder.toFile());
        FileUtils.deleteQuietly(folder.resolve(DRAFT + key).toFile());
    }

    private Path placeOf(String key, Path content) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = new FileInputStream(content.toFile())) {
            for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
                checksum.update(buffer, 0, read);
            }
        }
        return folder.resolve(key + "." + Long.toHexString(checksum.getValue()));
    }

    private boolean prepare() throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            if (isPosix()) {
                Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
            }
        }
        return isPrivate();
    }

    private static boolean isStale(File draft) {
        return draft.lastModified() < System.currentTimeMillis() - DRAFT_AGE_AT_MOST.toMillis();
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
                        : file.getName().matches(DRAFT + "(\\d+|[\\w-]+-\\p{XDigit}{16,})") && isStale(file)) {
                    FileUtils.deleteQuietly(file);
                }
            }
        }
    }

    /** What lies here is run, so nobody else may have written it. */
    private boolean isPrivate() throws IOException {
        if (!isPosix()) {
            return true;
        }
        PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
        return attributes.owner().getName().equals(System.getProperty("user.name"))
                && !attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
                && !attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE);
    }

    private boolean isPosix() {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
