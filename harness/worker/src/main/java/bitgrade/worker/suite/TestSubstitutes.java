package bitgrade.worker.suite;

import bitgrade.worker.OutputCapture;
import bitgrade.worker.runtime.Substitutes;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;

/** What a suite's tests call in place of their time limits, which steps replace, and of threads and of redirecting the console. */
public final class TestSubstitutes {
    private static @Nullable OutputCapture capture;
    private static long limitMillis;
    private static int threads;

    private TestSubstitutes() {}

    static void begin(OutputCapture console) {
        capture = console;
        limitMillis = 0;
        threads = 0;
    }

    /** How many threads the test in hand has meant to start. */
    static int threads() {
        return threads;
    }

    /** Runs a thread's work to its end on this one, so that no verdict depends on how threads take turns. */
    public static void start(Thread thread) {
        threads++;
        try {
            Substitutes.alongside(thread);
        } catch (RuntimeException | AssertionError endsThatThreadAlone) {
            Thread.UncaughtExceptionHandler handler = thread.getUncaughtExceptionHandler();
            if (handler != null) {
                handler.uncaughtException(thread, endsThatThreadAlone);
            }
        }
    }

    /** The longest time limit that the test in hand has set. */
    static long limitMillis() {
        return limitMillis;
    }

    public static void noteLimit(long amount, TimeUnit unit) {
        limitMillis = Math.max(limitMillis, unit.toMillis(amount));
    }

    public static void untimed(Duration limit, Executable work) throws Throwable {
        noteLimit(limit.toMillis(), TimeUnit.MILLISECONDS);
        work.execute();
    }

    public static @Nullable Object untimed(Duration limit, ThrowingSupplier<?> work) throws Throwable {
        noteLimit(limit.toMillis(), TimeUnit.MILLISECONDS);
        return work.get();
    }

    public static @Nullable Object get(Future<?> work, long amount, TimeUnit unit)
            throws InterruptedException, ExecutionException {
        noteLimit(amount, unit);
        return work.get();
    }

    public static void join(Thread ended, long millis) {
        noteLimit(millis, TimeUnit.MILLISECONDS);
    }

    /** The stream to install, so that what a test reads also costs steps and is shown with a failure. */
    public static @Nullable PrintStream alsoCaptured(@Nullable PrintStream target) {
        // A subclass is ours already, or is a test's own and must see each call as it is made.
        if (target == null || target.getClass() != PrintStream.class) {
            return target;
        }
        return new PrintStream(new Copying(target, Objects.requireNonNull(capture)), true, StandardCharsets.UTF_8) {};
    }

    private static final class Copying extends OutputStream {
        private final PrintStream target;
        private final OutputCapture copy;

        Copying(PrintStream target, OutputCapture copy) {
            this.target = target;
            this.copy = copy;
        }

        @Override
        public void write(int next) {
            write(new byte[] {(byte) next}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            target.write(bytes, offset, length);
            copy.write(bytes, offset, length);
        }

        @Override
        public void flush() {
            target.flush();
        }
    }
}
