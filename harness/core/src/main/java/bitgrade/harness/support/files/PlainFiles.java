package bitgrade.harness.support.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * Tells a file with content from a folder, a link, a pipe or a device.
 *
 * <p>On Windows a file in OneDrive is a reparse point, which the JDK calls "other" and never regular. A folder there can
 * hold no pipe or device, so that does no harm.
 */
public final class PlainFiles {
    private PlainFiles() {}

    /** False also if there is no such file. */
    public static boolean isPlain(Path path, LinkOption... options) {
        try {
            return isPlain(path, Files.readAttributes(path, BasicFileAttributes.class, options));
        } catch (IOException absent) {
            return false;
        }
    }

    public static boolean isPlain(Path path, BasicFileAttributes attributes) {
        return attributes.isRegularFile() || (attributes.isOther() && !attributes.isDirectory() && isOnWindows(path));
    }

    /** Opens a plain file, and never a link. On Windows that option would keep OneDrive from fetching the content. */
    public static InputStream open(Path path) throws IOException {
        return isOnWindows(path) && isPlain(path, LinkOption.NOFOLLOW_LINKS)
                ? Files.newInputStream(path)
                : Files.newInputStream(path, LinkOption.NOFOLLOW_LINKS);
    }

    private static boolean isOnWindows(Path path) {
        return path.getFileSystem().getSeparator().equals("\\");
    }
}
