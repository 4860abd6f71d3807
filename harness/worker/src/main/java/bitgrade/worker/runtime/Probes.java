package bitgrade.worker.runtime;

import org.jspecify.annotations.Nullable;

/** Where code that has been given probes tells what it does. Each probe has a number of its own, its site. */
public final class Probes {
    /** The largest whole number that a double holds together with its neighbours. */
    private static final double EXACT = 0x1p53;

    /** Is told as the code runs. */
    public interface Listener {
        void line(int site);

        void compared(int site, double left, double right);

        void madeException(String className);

        void overflowed();
    }

    private static @Nullable Listener listener;

    private Probes() {}

    public static void listen(@Nullable Listener next) {
        listener = next;
    }

    public static void line(int site) {
        if (listener != null) {
            listener.line(site);
        }
    }

    public static void madeException(String className) {
        if (listener != null) {
            listener.madeException(className);
        }
    }

    public static void ints(int left, int right, int site) {
        compared(left, right, site);
    }

    @SuppressWarnings("ReferenceEquality")
    public static void references(@Nullable Object left, @Nullable Object right, int site) {
        compared(left == right ? 0 : 1, 0, site);
    }

    /** In place of the instruction, like all that follow. */
    public static int longs(long left, long right, int site) {
        compared((double) left, (double) right, site);
        return Long.compare(left, right);
    }

    public static int doubles(double left, double right, int unordered, int site) {
        compared(left, right, site);
        return left > right ? 1 : left == right ? 0 : left < right ? -1 : unordered;
    }

    public static int floats(float left, float right, int unordered, int site) {
        return doubles(left, right, unordered, site);
    }

    public static int addInts(int left, int right) {
        return longToInt((long) left + right);
    }

    public static int subtractInts(int left, int right) {
        return longToInt((long) left - right);
    }

    public static int multiplyInts(int left, int right) {
        return longToInt((long) left * right);
    }

    public static long addLongs(long left, long right) {
        overflowIf(((left ^ (left + right)) & (right ^ (left + right))) < 0);
        return left + right;
    }

    public static long subtractLongs(long left, long right) {
        overflowIf(((left ^ right) & (left ^ (left - right))) < 0);
        return left - right;
    }

    public static long multiplyLongs(long left, long right) {
        overflowIf(Math.multiplyHigh(left, right) != (left * right) >> (Long.SIZE - 1));
        return left * right;
    }

    public static int longToInt(long value) {
        overflowIf(value != (int) value);
        return (int) value;
    }

    public static int doubleToInt(double value) {
        overflowIf(doubleToLong(value) != (int) value);
        return (int) value;
    }

    public static long doubleToLong(double value) {
        overflowIf(Double.isNaN(value) || Math.abs(value) > EXACT);
        return (long) value;
    }

    private static void compared(double left, double right, int site) {
        if (listener != null) {
            listener.compared(site, left, right);
        }
    }

    private static void overflowIf(boolean overflows) {
        if (overflows && listener != null) {
            listener.overflowed();
        }
    }
}
