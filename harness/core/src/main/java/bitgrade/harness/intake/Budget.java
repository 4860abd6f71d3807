package bitgrade.harness.intake;

import java.lang.management.ManagementFactory;

/** What the reading of one submission, on one thread, has used of its limits. */
final class Budget {
    private final long start = cpuNanos();
    private long entries;
    private long kept;
    private long unpacked;

    void count(int moreEntries) {
        entries += moreEntries;
        Limits.require(entries <= Limits.ENTRIES);
    }

    void keep(int bytes) {
        kept += bytes;
        Limits.require(kept <= Limits.TOTAL_BYTES);
        checkTime();
    }

    void unpack(long bytes) {
        expect(bytes);
        unpacked += bytes;
    }

    /** Refuses at once what is announced as too large, without the work of unpacking it. */
    void expect(long bytes) {
        Limits.require(bytes >= 0 && bytes <= Limits.UNPACKED_BYTES - unpacked);
        checkTime();
    }

    void checkTime() {
        Limits.require(cpuNanos() - start <= Limits.CPU.toNanos());
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
