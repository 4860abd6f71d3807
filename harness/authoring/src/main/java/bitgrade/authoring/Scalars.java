package bitgrade.authoring;

import bitgrade.worker.codec.DeclaredTypes;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.List;

/** The default values of the types that have no parts. */
final class Scalars {
    /** A number by itself often counts the work to be done, and an exponential method must still finish. */
    private static final int SMALL = 20;

    private static final int WIDE = 1000;
    private static final int ONE_IN_THIS_MANY_IS_EXTREME = 12;
    private static final int LONGEST_TEXT = 12;
    private static final int MOST_BITS = 100;
    private static final List<String> ALPHABETS =
            List.of("ab", "abcdefghijklmnopqrstuvwxyz", "aAbBzZ 019", "aeA .,-'éÉ");

    private Scalars() {}

    /** An element of an array or a collection is data, so it also takes wide and extreme values. */
    static Object draw(Class<?> declared, Choices choices, boolean element) {
        Class<?> type = DeclaredTypes.boxed(declared);
        if (type == Boolean.class) {
            return choices.flip();
        }
        if (type == String.class || type == CharSequence.class) {
            return choices.string(0, LONGEST_TEXT, choices.pick(ALPHABETS));
        }
        if (type == Character.class) {
            return choices.string(1, 1, choices.pick(ALPHABETS)).charAt(0);
        }
        if (type == Byte.class) {
            return (byte) choices.between(0, 255);
        }
        if (type == BigInteger.class) {
            BigInteger size = choices.natural(MOST_BITS);
            return choices.flip() ? size.negate() : size;
        }
        return number(type, choices, element);
    }

    private static Object number(Class<?> type, Choices choices, boolean element) {
        int kind = element ? choices.between(0, ONE_IN_THIS_MANY_IS_EXTREME - 1) : 0;
        int size = choices.between(0, kind < ONE_IN_THIS_MANY_IS_EXTREME / 2 ? SMALL : WIDE);
        boolean negative = choices.between(0, 3) == 3;
        boolean extreme = kind == ONE_IN_THIS_MANY_IS_EXTREME - 1;
        int value = negative ? -size : size;
        if (type == Integer.class) {
            return extreme ? (negative ? Integer.MIN_VALUE : Integer.MAX_VALUE) - value % 2 : value;
        }
        if (type == Long.class) {
            return extreme ? (negative ? Long.MIN_VALUE : Long.MAX_VALUE) - value % 2 : (long) value;
        }
        if (type == Short.class) {
            return (short) value;
        }
        if (type == Double.class || type == Float.class) {
            double real = value + choices.between(0, 7) / 8.0;
            return type == Double.class ? (Object) real : (Object) (float) real;
        }
        throw unsupported(type);
    }

    static IllegalArgumentException unsupported(Type type) {
        return new IllegalArgumentException(
                "Cannot make inputs of the type " + type.getTypeName() + ". Write a generator for them.");
    }
}
