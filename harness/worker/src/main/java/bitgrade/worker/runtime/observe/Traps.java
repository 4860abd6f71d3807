package bitgrade.worker.runtime.observe;

import bitgrade.worker.wire.Trap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What observed code calls where a {@link Trap} could lie. Arithmetic is done here, and the rest only looked at. */
public final class Traps {
    private static final int DIGITS = 10;

    private Traps() {}

    @SuppressWarnings("ReferenceEquality")
    public static void compared(@Nullable Object left, @Nullable Object right, int line) {
        boolean isValue = left instanceof String
                || left instanceof Number
                || left instanceof Character
                || left instanceof List
                || left instanceof Record;
        if (left != null && left != right && isValue && Observer.awaits(Trap.IDENTITY, line) && left.equals(right)) {
            Observer.note(
                    Trap.IDENTITY,
                    line,
                    left instanceof List ? "List" : left.getClass().getSimpleName(),
                    ValueText.of(left));
        }
    }

    /** The sign is that of the operator. */
    public static int ints(int left, int right, char sign, int line) {
        long exact = apply(left, right, sign);
        if (exact != (int) exact && Observer.awaits(Trap.OVERFLOW, line)) {
            Observer.note(Trap.OVERFLOW, line, "int", left + " " + sign + " " + right, Integer.toString((int) exact));
        }
        return (int) exact;
    }

    public static long longs(long left, long right, char sign, int line) {
        long result = apply(left, right, sign);
        long other = sign == '+' ? right : ~right;
        boolean overflows = sign == '*'
                ? Math.multiplyHigh(left, right) != result >> (Long.SIZE - 1)
                : ((left ^ result) & (other ^ result)) < 0;
        if (overflows && Observer.awaits(Trap.OVERFLOW, line)) {
            Observer.note(Trap.OVERFLOW, line, "long", left + " " + sign + " " + right, Long.toString(result));
        }
        return result;
    }

    /** To keep the unsigned value of so many bits in a byte or a short is usual, and loses nothing. */
    public static void narrowed(long value, String type, int line) {
        long kept = switch (type) {
            case "byte" -> (byte) value;
            case "short" -> (short) value;
            case "char" -> (char) value;
            default -> (int) value;
        };
        boolean unsigned = value == (kept & (type.equals("byte") ? 0xFF : 0xFFFF));
        if (kept != value && !unsigned && Observer.awaits(Trap.NARROWING, line)) {
            Observer.note(Trap.NARROWING, line, type, Long.toString(value), Long.toString(kept));
        }
    }

    public static void narrowedReal(double value, int line) {
        if (Math.abs(value - (int) value) >= 1 && Observer.awaits(Trap.NARROWING, line)) {
            Observer.note(Trap.NARROWING, line, "int", Double.toString(value), Long.toString((int) value));
        }
    }

    public static void shifted(int distance, int width, int line) {
        if ((distance < 0 || distance >= width) && Observer.awaits(Trap.SHIFT, line)) {
            Observer.note(
                    Trap.SHIFT,
                    line,
                    width == Integer.SIZE ? "int" : "long",
                    Long.toString(distance),
                    Long.toString(distance & (width - 1)));
        }
    }

    /** The last is kept, and the judge sees whether it was the index that failed. */
    public static void readByte(int value, int line) {
        if (value < 0 && Observer.tracer != null) {
            Observer.note(Trap.NEGATIVE_BYTE, line, Long.toString(value), Long.toString(value & 0xFF));
        }
    }

    public static void removes(@Nullable Object receiver, int index, int line) {
        if (receiver instanceof List<?> list
                && list.getClass().getClassLoader() == null
                && !list.isEmpty()
                && Observer.awaits(Trap.REMOVE_BY_INDEX, line)) {
            Object value = asElement(list, index);
            if (index < 0 || index >= list.size() || !value.equals(list.get(index))) {
                Observer.note(Trap.REMOVE_BY_INDEX, line, Long.toString(index), ValueText.of(value));
            }
        }
    }

    /** What {@code remove(int)} may have been meant to do. */
    public static Object removeValue(List<?> list, int value) {
        Object element = asElement(list, value);
        list.remove(element);
        return element;
    }

    public static void comparedChar(char letter, int number, int line) {
        if (letter == '0' + number && number < DIGITS && Observer.awaits(Trap.DIGIT, line)) {
            Observer.note(Trap.DIGIT, line, ValueText.of(letter), Long.toString(letter), Long.toString(number));
        }
    }

    private static Object asElement(List<?> list, int value) {
        return !list.isEmpty() && list.get(0) instanceof Character ? (Object) (char) value : (Object) value;
    }

    private static long apply(long left, long right, char sign) {
        return sign == '+' ? left + right : sign == '-' ? left - right : left * right;
    }
}
