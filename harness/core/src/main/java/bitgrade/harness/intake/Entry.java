package bitgrade.harness.intake;

import bitgrade.harness.text.Unreadable;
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
record Entry(String path, Kind kind, IOSupplier<InputStream> content, long upload, long modified) {
    private static final Set<String> CLUTTER =
            Set.of("__macosx", "node_modules", "thumbs.db", "desktop.ini", "bitgrade-out");

    /** Only a plain file can be read. */
    enum Kind {
        FILE,
        FOLDER,
        LINK,
        LOCKED,
        /** Its name in the archive is absolute, or climbs out. */
        OUTSIDE
    }

    Entry(String path, Kind kind, IOSupplier<InputStream> content) {
        this(path, kind, content, 0, 0);
    }

    /** Whether tools, not people, make files or folders of this name: .git, .idea, ._Foo.java and the like. */
    static boolean isClutter(String name) {
        return name.startsWith(".") || CLUTTER.contains(name.toLowerCase(Locale.ROOT));
    }

    List<String> names() {
        return List.of(path.split("/", -1));
    }

    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    boolean endsWith(String... extensions) {
        return Arrays.stream(extensions).anyMatch(path.toLowerCase(Locale.ROOT)::endsWith);
    }

    Entry at(String otherPath) {
        return new Entry(otherPath, kind, content, upload, modified);
    }

    Entry inUpload(long number) {
        return new Entry(path, kind, content, number, modified);
    }

    Entry undated() {
        return new Entry(path, kind, content, upload, 0);
    }

    /** This file as seen from inside its first folder. */
    Entry inside() {
        return at(path.substring(path.indexOf('/') + 1));
    }

    /** The content, or one byte more than the limit if it is longer. Declared sizes are never trusted. */
    byte[] read(int limit) throws IOException {
        try (InputStream in = content.get()) {
            return in.readNBytes(limit + 1);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new Unreadable(e, "damaged");
        }
    }
}
