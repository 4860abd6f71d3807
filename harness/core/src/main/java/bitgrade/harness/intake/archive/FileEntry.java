package bitgrade.harness.intake.archive;

import bitgrade.harness.support.text.UnreadableFileException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.io.function.IOSupplier;

/**
 * One file of a folder or an archive, not yet read.
 *
 * @param path relative, with forward slashes; that of a folder ends with one
 * @param upload the platform's number for the upload that holds it, or 0
 * @param modified the time that an archive gives it, in milliseconds, or 0
 */
public record FileEntry(String path, Kind kind, IOSupplier<InputStream> content, long upload, long modified) {
    private static final Set<String> CLUTTER =
            Set.of("__macosx", "node_modules", "thumbs.db", "desktop.ini", "bitgrade-out");

    /** Only a plain file can be read. */
    public enum Kind {
        FILE,
        FOLDER,
        LINK,
        LOCKED,
        /** Its name in the archive is absolute, or climbs out. */
        OUTSIDE
    }

    public FileEntry(String path, Kind kind, IOSupplier<InputStream> content) {
        this(path, kind, content, 0, 0);
    }

    /** Whether tools, not people, make files or folders of this name: .git, .idea, ._Foo.java and the like. */
    public static boolean isClutter(String name) {
        return name.startsWith(".") || CLUTTER.contains(name.toLowerCase(Locale.ROOT));
    }

    public List<String> names() {
        return List.of(path.split("/", -1));
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public boolean endsWith(String... extensions) {
        return Arrays.stream(extensions).anyMatch(path.toLowerCase(Locale.ROOT)::endsWith);
    }

    public FileEntry at(String otherPath) {
        return new FileEntry(otherPath, kind, content, upload, modified);
    }

    public FileEntry inUpload(long number) {
        return new FileEntry(path, kind, content, number, modified);
    }

    public FileEntry undated() {
        return new FileEntry(path, kind, content, upload, 0);
    }

    /** This file as seen from inside its first folder. */
    public FileEntry inside() {
        return at(path.substring(path.indexOf('/') + 1));
    }

    /** The content, or one byte more than the limit if it is longer. Declared sizes are never trusted. */
    public byte[] read(int limit) throws IOException {
        try (InputStream in = content.get()) {
            return in.readNBytes(limit + 1);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new UnreadableFileException(e, "damaged");
        }
    }
}
