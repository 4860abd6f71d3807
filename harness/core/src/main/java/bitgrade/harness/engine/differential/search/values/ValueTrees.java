package bitgrade.harness.engine.differential.search.values;

import bitgrade.authoring.content.Copies;
import bitgrade.authoring.content.Values;
import bitgrade.worker.codec.DeclaredTypes;
import bitgrade.worker.codec.ObjectHandle;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Walks and rebuilds values, as trees whose leaves are numbers, texts, constants and handles. */
public final class ValueTrees {
    private ValueTrees() {}

    public static boolean isLeaf(Object value) {
        return value instanceof ObjectHandle
                || !(isSequence(value)
                        || value instanceof Record
                        || value instanceof Map.Entry
                        || value instanceof Optional);
    }

    /** Whether it may have any number of parts. */
    public static boolean isSequence(Object value) {
        return value.getClass().isArray() || value instanceof Collection || value instanceof Map;
    }

    public static Object mapParts(Object value, UnaryOperator<Object> change) {
        List<@Nullable Object> parts = new ArrayList<>(Values.parts(value));
        parts.replaceAll(part -> part == null ? null : change.apply(part));
        return rebuilt(value, parts);
    }

    /** The value itself if it is a record that refuses these parts. */
    public static Object rebuilt(Object value, List<@Nullable Object> parts) {
        try {
            return Copies.with(value, parts);
        } catch (IllegalStateException | NullPointerException | ClassCastException refused) {
            return value;
        }
    }

    public static Object mapLeaves(Object value, UnaryOperator<Object> change) {
        return isLeaf(value) ? change.apply(value) : mapParts(value, part -> mapLeaves(part, change));
    }

    public static List<Object> leaves(@Nullable Object value) {
        List<Object> leaves = new ArrayList<>();
        addLeaves(value, leaves);
        return leaves;
    }

    public static IntStream slotsIn(@Nullable Object value) {
        return leaves(value).stream()
                .filter(ObjectHandle.class::isInstance)
                .mapToInt(leaf -> ((ObjectHandle) leaf).slot());
    }

    /** With a text in place of each integer that stands for a type variable. */
    public static @Nullable Object withTexts(@Nullable Object value, Type type) {
        Class<?> raw = DeclaredTypes.raw(type);
        if (value == null || isLeaf(value)) {
            return value instanceof Integer number && raw.isAssignableFrom(String.class)
                    ? (number < 0 ? "A" : "a") + Math.abs((long) number)
                    : value;
        }
        List<@Nullable Object> parts = new ArrayList<>(Values.parts(value));
        for (int i = 0; i < parts.size(); i++) {
            parts.set(
                    i,
                    withTexts(
                            parts.get(i),
                            value instanceof Record
                                    ? value.getClass().getRecordComponents()[i].getGenericType()
                                    : value instanceof Map
                                            ? type
                                            : DeclaredTypes.argument(type, value instanceof Map.Entry ? i : 0)));
        }
        return rebuilt(value, parts);
    }

    /** A number of the same class as a sample, or the sample if that class cannot hold it. */
    public static Object like(Object sample, BigDecimal number) {
        try {
            if (sample instanceof Double || sample instanceof Float) {
                return sample instanceof Double ? (Object) number.doubleValue() : (Object) number.floatValue();
            }
            BigInteger whole = number.toBigInteger();
            if (sample instanceof Integer || sample instanceof Long) {
                return sample instanceof Integer ? (Object) whole.intValueExact() : (Object) whole.longValueExact();
            }
            if (sample instanceof Short || sample instanceof Byte) {
                return sample instanceof Short ? (Object) whole.shortValueExact() : (Object) whole.byteValue();
            }
            return whole;
        } catch (ArithmeticException tooLarge) {
            return sample;
        }
    }

    /** 0 for what is not finite. */
    public static BigDecimal decimal(Number number) {
        return Double.isFinite(number.doubleValue()) || number instanceof BigInteger
                ? new BigDecimal(number.toString())
                : BigDecimal.ZERO;
    }

    /** How much work an argument may stand for: a lone number, or a length. */
    public static int sizeOf(@Nullable Object argument) {
        if (argument instanceof Number number) {
            return (int) Math.min(Integer.MAX_VALUE / 2.0, Math.ceil(Math.abs(number.doubleValue())));
        }
        return argument instanceof CharSequence text
                ? text.length()
                : argument != null && isSequence(argument)
                        ? Values.parts(argument).size()
                        : 0;
    }

    /** The argument, or as much of it as has this size. */
    public static Object cutTo(int size, Object argument) {
        if (sizeOf(argument) <= size) {
            return argument;
        }
        if (argument instanceof Number number) {
            return like(number, BigDecimal.valueOf(number.doubleValue() < 0 ? -size : size));
        }
        return argument instanceof CharSequence text
                ? text.toString().substring(0, size)
                : rebuilt(argument, Values.parts(argument).subList(0, size));
    }

    private static void addLeaves(@Nullable Object value, List<Object> leaves) {
        if (value != null && isLeaf(value)) {
            leaves.add(value);
        } else if (value != null) {
            Values.parts(value).forEach(part -> addLeaves(part, leaves));
        }
    }
}
