package bitgrade.harness.intake.archive;

import java.lang.management.ManagementFactory;

/** What the reading of one submission, on one thread, has used of its limits. */
public final class ReadingBudget {
    private final long start = cpuNanos();
    private long entries;
    private long kept;
    private long unpacked;

    public void count(int moreEntries) {
        entries += moreEntries;
        ReadingLimits.require(entries <= ReadingLimits.ENTRIES);
    }

    public void keep(int bytes) {
        kept += bytes;
        ReadingLimits.require(kept <= ReadingLimits.TOTAL_BYTES);
        checkTime();
    }

    public void unpack(long bytes) {
        expect(bytes);
        unpacked += bytes;
    }

    /** Refuses at once what is announced as too large, without the work of unpacking it. */
    void expect(long bytes) {
        ReadingLimits.require(bytes >= 0 && bytes <= ReadingLimits.UNPACKED_BYTES - unpacked);
        checkTime();
    }

    public void checkTime() {
        ReadingLimits.require(cpuNanos() - start <= ReadingLimits.CPU.toNanos());
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
