package bitgrade.harness.intake.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Reads a tar from start to end. */
final class TarReader {
    private static final int RECORD = 512;

    // The library holds the headers of an entry in memory, and those that are global for good.
    private static final int HEADER_BYTES = 256 * 1024;
    private static final int HEADER_FIELDS = 100;

    private TarReader() {}

    static List<FileEntry> entries(InputStream in, SpillBuffer spool, ReadingBudget budget) throws IOException {
        BudgetedStream meter = new BudgetedStream(in, budget);
        TarArchiveInputStream tar = new TarArchiveInputStream(meter, "UTF-8");
        ArchiveListing listing = new ArchiveListing();
        for (int rows = 0; ; rows++) {
            long previousEnd = meter.position;
            meter.end = previousEnd + HEADER_BYTES;
            TarArchiveEntry entry = tar.getNextEntry();
            meter.end = Long.MAX_VALUE;
            if (entry == null) {
                if (meter.position - previousEnd < Math.floorMod(-previousEnd, RECORD) + RECORD) {
                    throw new EOFException("no end mark");
                }
                // A checksum of the compressed stream comes last.
                meter.transferTo(OutputStream.nullOutputStream());
                return listing.entries();
            }
            ReadingLimits.require(
                    rows < ReadingLimits.ROWS && entry.getExtraPaxHeaders().size() <= HEADER_FIELDS);
            budget.expect(entry.getRealSize());
            // The holes of a sparse file do not pass the meter.
            listing.add(
                    entry.getName(),
                    kindOf(entry),
                    entry.getLastModifiedTime().toMillis(),
                    spool.add(tar, entry.isSparse() ? budget::unpack : n -> {}));
        }
    }

    private static FileEntry.Kind kindOf(TarArchiveEntry entry) {
        if (entry.isDirectory()) {
            return FileEntry.Kind.FOLDER;
        }
        boolean link = entry.isSymbolicLink() || entry.isLink();
        boolean device = entry.isCharacterDevice() || entry.isBlockDevice() || entry.isFIFO();
        return link || device ? FileEntry.Kind.LINK : FileEntry.Kind.FILE;
    }

    private static final class BudgetedStream extends ProxyInputStream {
        private final ReadingBudget budget;
        private long position;
        private long end;

        BudgetedStream(InputStream in, ReadingBudget budget) {
            super(in);
            this.budget = budget;
        }

        @Override
        protected void afterRead(int count) {
            position += Math.max(0, count);
            budget.unpack(Math.max(0, count));
            ReadingLimits.require(position <= end);
        }

        /** Without marks, nothing is counted twice. */
        @Override
        public boolean markSupported() {
            return false;
        }
    }
}
