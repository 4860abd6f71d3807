package bitgrade.harness.intake.archive;

import java.time.Duration;

/** What one submission may hold. All are far above honest use. */
public final class ReadingLimits {
    public static final int MEGABYTE = 1 << 20;

    /** Files and folders of any kind, clutter aside. */
    public static final int ENTRIES = 50_000;

    /** The entries of one archive, clutter included. */
    static final int ROWS = 100_000;

    static final int PATH_CHARACTERS = 1024;
    public static final int FILE_BYTES = 8 * MEGABYTE;
    public static final int ARCHIVE_BYTES = 256 * MEGABYTE;

    /** The sources and classes, which stay in memory. */
    public static final int TOTAL_BYTES = 128 * MEGABYTE;

    /** All that is only passed through: the archives, and the whole content of a tar or 7z. */
    public static final int UNPACKED_BYTES = 512 * MEGABYTE;

    /** The table of contents of a zip or 7z. */
    static final int TABLE_BYTES = 32 * MEGABYTE;

    /** What unpacking may ask for. The strongest preset of xz needs 65 MB. */
    static final int DECODER_KILOBYTES = 100 * 1024;

    /** A backstop for archives that cost much work and yield few bytes. */
    static final Duration CPU = Duration.ofSeconds(30);

    /** Archives inside one another. */
    public static final int NESTING = 5;

    private ReadingLimits() {}

    static void require(boolean within) {
        if (!within) {
            throw new Exceeded();
        }
    }

    /** Ends the reading of a submission, which is then refused as a whole. */
    public static final class Exceeded extends RuntimeException {
        public Exceeded() {
            super(null, null, false, false);
        }
    }
}
