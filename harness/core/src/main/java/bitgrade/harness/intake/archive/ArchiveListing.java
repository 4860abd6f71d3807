package bitgrade.harness.intake.archive;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;

/** Collects the entries of an archive under clean relative paths, without its clutter. */
final class ArchiveListing {
    private static final Set<String> NOT_NAMES = Set.of("", ".", "..");
    private static final Pattern LEAVES = Pattern.compile("^(?:[A-Za-z]:)?/|(?:^|/)\\.\\.(?:/|$)");
    private static final int TYPE_BITS = 0xF000;
    private static final int PLAIN_FILE = 0x8000;

    private final List<FileEntry> files = new ArrayList<>();
    private final Set<String> folders = new TreeSet<>();

    /** Whether a Unix mode, where there is one, is that of a link, a device or a pipe. */
    static boolean isSpecial(int mode) {
        return (mode & TYPE_BITS) != 0 && (mode & TYPE_BITS) != PLAIN_FILE;
    }

    void add(String rawName, FileEntry.Kind kind, long modified, IOSupplier<InputStream> content) {
        ReadingLimits.require(rawName.length() <= ReadingLimits.PATH_CHARACTERS);
        String name = rawName.replace('\\', '/');
        List<String> names = Arrays.stream(name.split("/", -1))
                .filter(part -> !NOT_NAMES.contains(part))
                .toList();
        List<String> kept =
                names.stream().takeWhile(part -> !FileEntry.isClutter(part)).toList();
        if (kept.isEmpty()) {
            return;
        }
        String path = String.join("/", kept);
        if (kind == FileEntry.Kind.FOLDER || name.endsWith("/") || kept.size() < names.size()) {
            folders.add(path + "/");
        } else {
            files.add(new FileEntry(
                    path, LEAVES.matcher(name).find() ? FileEntry.Kind.OUTSIDE : kind, content, 0, modified));
        }
    }

    /** The files, and the folders too, as a student whose folder is empty is still a student. */
    List<FileEntry> entries() {
        List<FileEntry> entries = new ArrayList<>(files);
        folders.forEach(path -> entries.add(new FileEntry(path, FileEntry.Kind.FOLDER, InputStream::nullInputStream)));
        return entries;
    }
}
