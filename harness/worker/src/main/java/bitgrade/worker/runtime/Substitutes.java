package bitgrade.worker.runtime;

import bitgrade.worker.wire.CallOutcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Stand-ins for the JDK's clocks and chance, so that the same code always does the same. */
public final class Substitutes {
    /** How long one call may ask to sleep, in all. */
    public static final long MAX_SLEEP_MILLIS = 10_000;

    private static final long NANOS_PER_STEP = 5;
    private static final long START_NANOS_AT_MOST = 999_999_999_989L;
    private static final int SLEEP_STEPS = 10;

    private static final Random CHANCE = new Random(0);
    private static long startNanos;
    private static long sleptNanos;
    private static boolean leftToChance;
    private static boolean reversesOrders;

    private Substitutes() {}

    /** Chance goes on from call to call, and only the time slept starts again. */
    public static void beginCall() {
        sleptNanos = 0;
    }

    /** Before each new solution, so that the same calls meet the same chance. */
    public static void reset(long seed) {
        CHANCE.setSeed(seed);
        reversesOrders = seed != 0;
        startNanos = Math.floorMod(seed * 0x9E3779B97F4A7C15L, START_NANOS_AT_MOST);
        sleptNanos = 0;
        leftToChance = false;
    }

    /** Whether anything since the last reset could have gone otherwise under another seed, or on another day. */
    public static boolean leftToChance() {
        return leftToChance;
    }

    /** Also before each draw that has no stand-in. */
    public static void noteChance() {
        leftToChance = true;
    }

    public static long nanoTime() {
        noteChance();
        return startNanos + Meter.used() * NANOS_PER_STEP + sleptNanos;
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

    /** Runs what would have had a thread of its own, so that its sleep keeps nobody else waiting. */
    public static void alongside(Runnable work) {
        long before = sleptNanos;
        try {
            work.run();
        } finally {
            sleptNanos = before;
        }
    }

    public static double random() {
        noteChance();
        return CHANCE.nextDouble();
    }

    /** For what {@code Set.of} and {@code Map.of} make, whose order is each JVM's own. Other seeds than 0 show another. */
    public static Object inAnyOrder(Object table) {
        if (!reversesOrders) {
            return table;
        }
        if (table instanceof Map<?, ?> map) {
            Map<Object, Object> reversed = new LinkedHashMap<>();
            backwards(map.entrySet()).forEach(entry -> reversed.put(entry.getKey(), entry.getValue()));
            return Collections.unmodifiableMap(reversed);
        }
        return Collections.unmodifiableSet(new LinkedHashSet<>(backwards((Set<?>) table)));
    }

    private static <T> List<T> backwards(Set<T> set) {
        List<T> list = new ArrayList<>(set);
        Collections.reverse(list);
        return list;
    }

    /** For a generator that is made without a seed. */
    public static long seed() {
        noteChance();
        return CHANCE.nextLong();
    }

    public static void shuffle(List<?> list) {
        Meter.charge(list.size());
        noteChance();
        Collections.shuffle(list, CHANCE);
    }
}
