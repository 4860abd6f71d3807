package bitgrade.harness.intake;

import bitgrade.harness.text.TextDecoder;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** An open zip or jar. Nothing in it is ever written to disk. */
final class Zip implements Closeable {
    // The other methods need libraries that are not on board.
    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());
    private static final Set<String> NOT_NAMES = Set.of("", ".", "..");

    private final ZipFile file;

    private Zip(ZipFile file) {
        this.file = file;
    }

    static Zip open(Path path) throws IOException {
        return new Zip(ZipFile.builder().setPath(path).get());
    }

    static Zip open(byte[] bytes) throws IOException {
        // The library builds its whole table of contents before it can be counted, and that alone could fill the heap.
        if (tableRows(bytes) > Limits.ENTRIES) {
            throw new Limits.Exceeded();
        }
        return new Zip(ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get());
    }

    /** The files, and the folders too, as a student whose folder is empty is still a student. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        Set<String> folders = new TreeSet<>();
        for (ZipArchiveEntry entry : Collections.list(file.getEntries())) {
            String name = nameOf(entry).replace('\\', '/');
            List<String> names = Arrays.stream(name.split("/", -1))
                    .filter(part -> !NOT_NAMES.contains(part))
                    .toList();
            List<String> kept =
                    names.stream().takeWhile(part -> !Entry.isClutter(part)).toList();
            if (kept.isEmpty()) {
                continue;
            }
            String path = String.join("/", kept);
            if (name.endsWith("/") || kept.size() < names.size()) {
                folders.add(path + "/");
            } else {
                entries.add(new Entry(path, kindOf(entry), () -> checked(entry)));
            }
        }
        folders.forEach(path -> entries.add(new Entry(path, Entry.Kind.FOLDER, InputStream::nullInputStream)));
        return entries;
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(file);
    }

    /** Counts the signature that opens each row of the table of contents. */
    private static int tableRows(byte[] bytes) {
        int rows = 0;
        for (int i = 0; i + 3 < bytes.length; i++) {
            rows += bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2 ? 1 : 0;
        }
        return rows;
    }

    private static String nameOf(ZipArchiveEntry entry) {
        return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                ? TextDecoder.utf8OrElse(entry.getRawName(), Charset.forName("IBM437"))
                : entry.getName();
    }

    private Entry.Kind kindOf(ZipArchiveEntry entry) {
        if (entry.isUnixSymlink()) {
            return Entry.Kind.LINK;
        }
        return METHODS.contains(entry.getMethod()) && file.canReadEntryData(entry)
                ? Entry.Kind.FILE
                : Entry.Kind.LOCKED;
    }

    /** The library does not compare checksums, and a damaged source must not pass for the student's mistake. */
    private InputStream checked(ZipArchiveEntry entry) throws IOException {
        return new CheckedInputStream(file.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return count;
            }
        };
    }
}
