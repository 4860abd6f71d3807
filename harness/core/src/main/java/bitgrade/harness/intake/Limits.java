package bitgrade.harness.intake;

import java.time.Duration;

/** What one submission may hold. All are far above honest use. */
final class Limits {
    static final int MEGABYTE = 1 << 20;

    /** Files and folders of any kind, clutter aside. */
    static final int ENTRIES = 50_000;

    /** The entries of one archive, clutter included. */
    static final int ROWS = 100_000;

    static final int PATH_CHARACTERS = 1024;
    static final int FILE_BYTES = 8 * MEGABYTE;
    static final int ARCHIVE_BYTES = 256 * MEGABYTE;

    /** The sources and classes, which stay in memory. */
    static final int TOTAL_BYTES = 128 * MEGABYTE;

    /** All that is only passed through: the archives, and the whole content of a tar or 7z. */
    static final int UNPACKED_BYTES = 512 * MEGABYTE;

    /** The table of contents of a zip or 7z. */
    static final int TABLE_BYTES = 32 * MEGABYTE;

    /** What unpacking may ask for. The strongest preset of xz needs 65 MB. */
    static final int DECODER_KILOBYTES = 100 * 1024;

    /** A backstop for archives that cost much work and yield few bytes. */
    static final Duration CPU = Duration.ofSeconds(30);

    /** Archives inside one another. */
    static final int NESTING = 5;

    private Limits() {}

    static void require(boolean within) {
        if (!within) {
            throw new Exceeded();
        }
    }

    /** Ends the reading of a submission, which is then refused as a whole. */
    static final class Exceeded extends RuntimeException {
        Exceeded() {
            super(null, null, false, false);
        }
    }
}
