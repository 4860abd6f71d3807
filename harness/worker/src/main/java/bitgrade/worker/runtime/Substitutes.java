package bitgrade.worker.runtime;

import bitgrade.worker.wire.CallOutcome;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/** Stand-ins for the JDK's clocks and chance, so that the same code always does the same. */
public final class Substitutes {
    /** How long one call may ask to sleep, in all. */
    public static final long MAX_SLEEP_MILLIS = 10_000;

    private static final long NANOS_PER_STEP = 5;
    private static final int SLEEP_STEPS = 10;

    private static final Random CHANCE = new Random(0);
    private static long sleptNanos;

    private Substitutes() {}

    /** Before each call, so that a call made by itself meets the same chance as in its check. */
    public static void reset() {
        CHANCE.setSeed(0);
        sleptNanos = 0;
    }

    public static long nanoTime() {
        return Meter.used() * NANOS_PER_STEP + sleptNanos;
    }

    public static long currentTimeMillis() {
        return TimeUnit.NANOSECONDS.toMillis(nanoTime());
    }

    public static void sleep(long millis) {
        sleep(TimeUnit.MILLISECONDS, millis);
    }

    /** Moves the clocks on at once. */
    public static void sleep(TimeUnit unit, long duration) {
        Meter.charge(SLEEP_STEPS);
        long nanos = Math.max(0, unit.toNanos(duration));
        if (nanos > TimeUnit.MILLISECONDS.toNanos(MAX_SLEEP_MILLIS) - sleptNanos) {
            throw Meter.halt(CallOutcome.ASLEEP, "");
        }
        sleptNanos += nanos;
    }

    public static double random() {
        return CHANCE.nextDouble();
    }

    /** For a generator that is made without a seed. */
    public static long seed() {
        return CHANCE.nextLong();
    }

    public static void shuffle(List<?> list) {
        Meter.charge(list.size());
        Collections.shuffle(list, CHANCE);
    }
}
