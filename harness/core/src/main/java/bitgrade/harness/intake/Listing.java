package bitgrade.harness.intake;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;

/** Collects the entries of an archive under clean relative paths, without its clutter. */
final class Listing {
    private static final Set<String> NOT_NAMES = Set.of("", ".", "..");
    private static final Pattern LEAVES = Pattern.compile("^(?:[A-Za-z]:)?/|(?:^|/)\\.\\.(?:/|$)");
    private static final int TYPE_BITS = 0xF000;
    private static final int PLAIN_FILE = 0x8000;

    private final List<Entry> files = new ArrayList<>();
    private final Set<String> folders = new TreeSet<>();

    /** Whether a Unix mode, where there is one, is that of a link, a device or a pipe. */
    static boolean isSpecial(int mode) {
        return (mode & TYPE_BITS) != 0 && (mode & TYPE_BITS) != PLAIN_FILE;
    }

    void add(String rawName, Entry.Kind kind, long modified, IOSupplier<InputStream> content) {
        Limits.require(rawName.length() <= Limits.PATH_CHARACTERS);
        String name = rawName.replace('\\', '/');
        List<String> names = Arrays.stream(name.split("/", -1))
                .filter(part -> !NOT_NAMES.contains(part))
                .toList();
        List<String> kept =
                names.stream().takeWhile(part -> !Entry.isClutter(part)).toList();
        if (kept.isEmpty()) {
            return;
        }
        String path = String.join("/", kept);
        if (kind == Entry.Kind.FOLDER || name.endsWith("/") || kept.size() < names.size()) {
            folders.add(path + "/");
        } else {
            files.add(new Entry(path, LEAVES.matcher(name).find() ? Entry.Kind.OUTSIDE : kind, content, 0, modified));
        }
    }

    /** The files, and the folders too, as a student whose folder is empty is still a student. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>(files);
        folders.forEach(path -> entries.add(new Entry(path, Entry.Kind.FOLDER, InputStream::nullInputStream)));
        return entries;
    }
}
