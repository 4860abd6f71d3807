package bitgrade.harness.intake;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Objects;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;

/** Reads a 7z from start to end, as its files are packed in one stream. */
final class SevenZ {
    private static final int HAS_UNIX_MODE = 0x8000;

    private SevenZ() {}

    static List<Entry> entries(SeekableByteChannel channel, Spool spool, Budget budget) throws IOException {
        Tables.checkSevenZ(channel);
        try (SevenZFile file = SevenZFile.builder()
                .setSeekableByteChannel(channel.position(0))
                .setMaxMemoryLimitKiB(Limits.DECODER_KILOBYTES)
                .get()) {
            int rows = 0;
            long announced = 0;
            for (SevenZArchiveEntry entry : file.getEntries()) {
                Limits.require(++rows <= Limits.ROWS);
                announced += entry.getSize();
                budget.expect(announced);
            }
            Listing listing = new Listing();
            InputStream content = contentOf(file);
            for (SevenZArchiveEntry entry = file.getNextEntry(); entry != null; entry = file.getNextEntry()) {
                budget.checkTime();
                String name = Objects.requireNonNullElse(entry.getName(), "unnamed");
                long modified = entry.getHasLastModifiedDate()
                        ? entry.getLastModifiedTime().toMillis()
                        : 0;
                listing.add(name, kindOf(entry), modified, spool.add(content, budget::unpack));
            }
            return listing.entries();
        }
    }

    private static Entry.Kind kindOf(SevenZArchiveEntry entry) {
        if (entry.isDirectory()) {
            return Entry.Kind.FOLDER;
        }
        int attributes = entry.getWindowsAttributes();
        return (attributes & HAS_UNIX_MODE) != 0 && Listing.isSpecial(attributes >>> 16)
                ? Entry.Kind.LINK
                : Entry.Kind.FILE;
    }

    /** Always the current entry. The library's own stream would start each one from the top of its block. */
    private static InputStream contentOf(SevenZFile file) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                return file.read();
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return file.read(buffer, offset, length);
            }
        };
    }
}
