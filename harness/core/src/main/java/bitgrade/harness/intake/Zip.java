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
        return new Zip(ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get());
    }

    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (ZipArchiveEntry entry : Collections.list(file.getEntries())) {
            String name = nameOf(entry).replace('\\', '/');
            List<String> names = Arrays.stream(name.split("/", -1))
                    .filter(part -> !NOT_NAMES.contains(part))
                    .toList();
            if (!name.endsWith("/") && !names.isEmpty() && names.stream().noneMatch(Entry::isClutter)) {
                entries.add(new Entry(String.join("/", names), kindOf(entry), () -> checked(entry)));
            }
        }
        return entries;
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(file);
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
