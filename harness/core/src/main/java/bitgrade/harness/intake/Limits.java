package bitgrade.harness.intake;

/** What one submission may hold. All are far above honest use. */
final class Limits {
    static final int MEGABYTE = 1 << 20;

    /** Files and folders of any kind. */
    static final int ENTRIES = 50_000;

    static final int FILE_BYTES = 8 * MEGABYTE;
    static final int ARCHIVE_BYTES = 64 * MEGABYTE;

    /** All that is read, inner archives included. */
    static final int TOTAL_BYTES = 128 * MEGABYTE;

    /** Archives inside one another. */
    static final int NESTING = 3;

    private Limits() {}

    /** Ends the reading of a submission, which is then refused as a whole. */
    static final class Exceeded extends RuntimeException {
        Exceeded() {
            super(null, null, false, false);
        }
    }
}
