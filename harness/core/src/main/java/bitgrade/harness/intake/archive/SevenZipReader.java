package bitgrade.harness.intake.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Objects;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;

/** Reads a 7z from start to end, as its files are packed in one stream. */
final class SevenZipReader {
    private static final int HAS_UNIX_MODE = 0x8000;

    private SevenZipReader() {}

    static List<FileEntry> entries(SeekableByteChannel channel, SpillBuffer spool, ReadingBudget budget)
            throws IOException {
        ArchiveIndexCheck.checkSevenZ(channel);
        try (SevenZFile file = SevenZFile.builder()
                .setSeekableByteChannel(channel.position(0))
                .setMaxMemoryLimitKiB(ReadingLimits.DECODER_KILOBYTES)
                .get()) {
            int rows = 0;
            long announced = 0;
            for (SevenZArchiveEntry entry : file.getEntries()) {
                ReadingLimits.require(++rows <= ReadingLimits.ROWS);
                announced += entry.getSize();
                budget.expect(announced);
            }
            ArchiveListing listing = new ArchiveListing();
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

    private static FileEntry.Kind kindOf(SevenZArchiveEntry entry) {
        if (entry.isDirectory()) {
            return FileEntry.Kind.FOLDER;
        }
        int attributes = entry.getWindowsAttributes();
        return (attributes & HAS_UNIX_MODE) != 0 && ArchiveListing.isSpecial(attributes >>> 16)
                ? FileEntry.Kind.LINK
                : FileEntry.Kind.FILE;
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
