package bitgrade.worker.runtime;

import bitgrade.worker.wire.CallOutcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts the steps and the depth of the one call in hand, and stops it. */
@SuppressWarnings("StaticAssignmentOfThrowable") // A stop has to outlive any handler that swallows it.
public final class Meter {
    /** Counted, because the depth at which a real stack overflows depends on what the JIT has compiled. */
    public static final int MAX_DEPTH = 200_000;

    /** The heap of a worker. */
    public static final int HEAP_MEGABYTES = 256;

    /** The one call that no code may make, however far it is trusted. */
    public static final String EXIT = "java.lang.System.exit";

    /** Outside loops the budget may be overdrawn by this much, so that a stop names the line of a loop. */
    private static final long OVERDRAFT = 100_000;

    private static final int CATCH_STEPS = 200;
    private static final long NOTHING_LEFT = Long.MIN_VALUE / 2;

    private static long budget;
    private static long left = Long.MAX_VALUE;
    private static int depth;
    private static boolean depthMayBeTooHigh;
    private static @Nullable Stop stop;
    private static List<String> barredByExercise = List.of();

    private Meter() {}

    public static void begin(long steps, List<String> barred) {
        budget = steps;
        left = steps;
        depth = 0;
        depthMayBeTooHigh = false;
        stop = null;
        barredByExercise = barred;
    }

    public static long used() {
        return stop == null ? budget - left : budget;
    }

    /** What stopped the call, even if the JDK swallowed the error on its way up. */
    public static @Nullable Stop stop() {
        return stop;
    }

    /** At the head of each loop. */
    public static void loop(int steps) {
        left -= steps;
        if (left < 0) {
            throw halt(CallOutcome.OUT_OF_STEPS, "");
        }
    }

    /** At the start of each method. */
    public static void enter(int steps) {
        left -= steps;
        if (++depth > MAX_DEPTH || left < -OVERDRAFT) {
            overLimit();
        }
    }

    /** Before each return. */
    public static void leave() {
        depth--;
    }

    /** Before each handler, from outside every try block. */
    public static void caught(Throwable throwable) {
        if (stop != null) {
            throw stop;
        }
        if (throwable instanceof OutOfMemoryError || throwable instanceof StackOverflowError) {
            // When these strike depends on the JVM, so going on after one would make the grade depend on it too.
            throw (Error) throwable;
        }
        depthMayBeTooHigh = true;
        charge(CATCH_STEPS);
    }

    /** For work done in the JDK. */
    public static void charge(long steps) {
        owe(steps);
        if (left < -OVERDRAFT) {
            throw halt(CallOutcome.OUT_OF_STEPS, "");
        }
    }

    /** Like {@link #charge}, but any stop waits for the next step. */
    public static void owe(long steps) {
        left -= Math.max(0, Math.min(steps, Integer.MAX_VALUE));
    }

    /** Before a call that the allow-list lacks. */
    @SuppressWarnings("DoNotCallSuggester") // Instrumented code calls it.
    public static void barred(String call) {
        throw halt(CallOutcome.BARRED, call);
    }

    /** Before a call that some exercise bars. */
    public static void restricted(String call) {
        if (barredByExercise.contains(call)) {
            barred(call);
        }
    }

    static Stop halt(CallOutcome outcome, String detail) {
        if (stop == null) {
            stop = new Stop(outcome, detail);
        }
        left = NOTHING_LEFT;
        return stop;
    }

    private static void overLimit() {
        if (left < -OVERDRAFT) {
            throw halt(CallOutcome.OUT_OF_STEPS, "");
        }
        if (depthMayBeTooHigh) {
            // An exception leaves methods without passing leave().
            depthMayBeTooHigh = false;
            depth = framesOfSolution();
        }
        if (depth > MAX_DEPTH) {
            throw halt(CallOutcome.TOO_DEEP, "");
        }
    }

    private static int framesOfSolution() {
        long frames = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(stack -> stack.filter(frame -> frame.getDeclaringClass().getClassLoader() != null)
                        .count());
        charge(frames);
        return (int) frames;
    }
}
