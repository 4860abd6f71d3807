package bitgrade.harness.intake;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Reads a tar from start to end. */
final class Tar {
    private static final int RECORD = 512;

    // The library holds the headers of an entry in memory, and those that are global for good.
    private static final int HEADER_BYTES = 256 * 1024;
    private static final int HEADER_FIELDS = 100;

    private Tar() {}

    static List<Entry> entries(InputStream in, Spool spool, Budget budget) throws IOException {
        Meter meter = new Meter(in, budget);
        TarArchiveInputStream tar = new TarArchiveInputStream(meter, "UTF-8");
        Listing listing = new Listing();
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
            Limits.require(rows < Limits.ROWS && entry.getExtraPaxHeaders().size() <= HEADER_FIELDS);
            budget.expect(entry.getRealSize());
            // The holes of a sparse file do not pass the meter.
            listing.add(
                    entry.getName(),
                    kindOf(entry),
                    entry.getLastModifiedTime().toMillis(),
                    spool.add(tar, entry.isSparse() ? budget::unpack : n -> {}));
        }
    }

    private static Entry.Kind kindOf(TarArchiveEntry entry) {
        if (entry.isDirectory()) {
            return Entry.Kind.FOLDER;
        }
        boolean link = entry.isSymbolicLink() || entry.isLink();
        boolean device = entry.isCharacterDevice() || entry.isBlockDevice() || entry.isFIFO();
        return link || device ? Entry.Kind.LINK : Entry.Kind.FILE;
    }

    private static final class Meter extends ProxyInputStream {
        private final Budget budget;
        private long position;
        private long end;

        Meter(InputStream in, Budget budget) {
            super(in);
            this.budget = budget;
        }

        @Override
        protected void afterRead(int count) {
            position += Math.max(0, count);
            budget.unpack(Math.max(0, count));
            Limits.require(position <= end);
        }

        /** Without marks, nothing is counted twice. */
        @Override
        public boolean markSupported() {
            return false;
        }
    }
}
