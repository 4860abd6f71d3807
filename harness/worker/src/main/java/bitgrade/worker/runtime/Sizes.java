package bitgrade.worker.runtime;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.Buffer;
import java.util.AbstractCollection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import org.jspecify.annotations.Nullable;

/** Measures what the JDK works on. A structure of the student's own has size 0, since its code counts itself. */
final class Sizes {
    private static boolean measuring;

    private Sizes() {}

    static long of(@Nullable Object value) {
        if (value instanceof String text) {
            return text.length();
        }
        if (value == null) {
            return 0;
        }
        if (value instanceof int[] ints) {
            return ints.length;
        }
        if (value instanceof Object[] objects) {
            return objects.length;
        }
        if (isPlainCollection(value)) {
            return ((AbstractCollection<?>) value).size();
        }
        if (value instanceof BigInteger number) {
            return number.bitLength() / Integer.SIZE;
        }
        if (value.getClass().isArray()) {
            return Array.getLength(value);
        }
        if (measuring || !isFromJdk(value)) {
            return 0;
        }
        // A subclass may work out its size by calls that are charged by its size.
        measuring = true;
        try {
            return ofJdkObject(value);
        } finally {
            measuring = false;
        }
    }

    /** The commonest are known by their class, since a test for an interface or an array is slow without the optimising JIT. */
    private static boolean isPlainCollection(Object value) {
        Class<?> type = value.getClass();
        return type == ArrayList.class || type == ArrayDeque.class || type == PriorityQueue.class;
    }

    /** Whether the JDK's code does the work, as it also does for a subclass of one of its collections. */
    static boolean isFromJdk(Object value) {
        return value.getClass().getClassLoader() == null
                || value instanceof ArrayList
                || value instanceof LinkedList
                || value instanceof Vector
                || value instanceof ArrayDeque
                || value instanceof PriorityQueue
                || value instanceof HashMap
                || value instanceof HashSet
                || value instanceof TreeMap
                || value instanceof TreeSet;
    }

    static long log(long size) {
        return (long) Long.SIZE - Long.numberOfLeadingZeros(size);
    }

    private static long ofJdkObject(Object value) {
        if (value instanceof CharSequence text) {
            return text.length();
        }
        if (value instanceof Collection<?> elements) {
            return elements.size();
        }
        if (value instanceof Map<?, ?> map) {
            return map.size();
        }
        if (value instanceof BitSet bits) {
            return bits.length() / Long.SIZE;
        }
        if (value instanceof BigDecimal number) {
            return of(number.unscaledValue());
        }
        return value instanceof Buffer buffer ? buffer.remaining() : 0;
    }
}
