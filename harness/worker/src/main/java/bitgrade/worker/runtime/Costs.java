package bitgrade.worker.runtime;

import bitgrade.worker.wire.CallOutcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Charges for work done inside the JDK. The judge's {@code costs.txt} says which call is charged how. */
public final class Costs {
    /** Elements that one step copies: moving memory in bulk is that much cheaper than a turn of a loop. */
    private static final int BULK = 8;

    /** For a view of a sorted collection, whose size takes linear time to learn. */
    private static final int USUAL_TREE_HEIGHT = 10;

    private Costs() {}

    public static void fixed(int steps) {
        Meter.charge(steps);
    }

    public static void copy(@Nullable Object value) {
        Meter.charge(Sizes.of(value) / BULK);
    }

    public static void copyCount(int count) {
        Meter.charge(count / BULK);
    }

    public static void copyRange(int from, int to) {
        copyCount(to - from);
    }

    /** Before an array is made. A reference runs in the judge, whose heap is for all, on what a student may have sent. */
    public static void newArray(int length, int bytesEach) {
        if ((long) length * bytesEach > (long) Meter.HEAP_MEGABYTES << 20) {
            throw Meter.halt(CallOutcome.OUT_OF_MEMORY, "");
        }
        copyCount(length);
    }

    /** A new array of arrays. */
    public static void copyAll(@Nullable Object array) {
        copy(array);
        if (array instanceof Object[] rows && rows.length > 0 && rows[0] != null) {
            for (Object row : rows) {
                Meter.charge(1);
                copyAll(row);
            }
        }
    }

    public static void scan(@Nullable Object value) {
        Meter.charge(Sizes.of(value));
    }

    /** Two values compared from their starts. */
    public static void compare(@Nullable Object first, @Nullable Object second) {
        long shorter = Math.min(Sizes.of(first), Sizes.of(second));
        Meter.charge(first instanceof Collection || first instanceof Map ? shorter : shorter / BULK);
    }

    /** Two values tested for equality, which ends at once if they are one object or differ in size. */
    public static void equal(@Nullable Object first, @Nullable Object second) {
        if (first != second && Sizes.of(first) == Sizes.of(second)) {
            compare(first, second);
        }
    }

    /** Hashing walks a collection each time; a text remembers its hash, or like an array goes by its identity. */
    public static void hash(@Nullable Object key) {
        if (key != null
                && !(key instanceof Integer)
                && !(key instanceof CharSequence)
                && !key.getClass().isArray()) {
            scan(key);
        }
    }

    public static void sort(@Nullable Object value) {
        sortRange(0, (int) Sizes.of(value));
    }

    public static void sortRange(int from, int to) {
        Meter.charge((to - from) * Sizes.log(to - from));
    }

    public static void binarySearch(@Nullable Object sorted) {
        Meter.charge(sorted instanceof LinkedList ? Sizes.of(sorted) : Sizes.log(Sizes.of(sorted)));
    }

    /** A search forward from an index, charged once its result is known. */
    public static void searched(@Nullable Object within, int from, int found) {
        long passed = (found < 0 ? Sizes.of(within) : found) - Math.max(0, from);
        Meter.charge(within instanceof CharSequence ? passed / BULK : isJdk(within) ? passed : 0);
    }

    public static void searchedBack(@Nullable Object within, int from, int found) {
        long passed = Math.min(from, Sizes.of(within)) - found;
        Meter.charge(within instanceof CharSequence ? passed / BULK : passed);
    }

    /** Finding, adding or removing by value: along a list or queue, down a tree, or by hash. */
    public static void lookUp(@Nullable Object container, @Nullable Object key) {
        if ((container instanceof List || container instanceof Queue) && Sizes.isFromJdk(container)) {
            int index = 0;
            for (Object element : (Collection<?>) container) {
                if (Objects.equals(key, element)) {
                    break;
                }
                index++;
            }
            Meter.charge(index);
        } else if (container instanceof Map || container instanceof Set) {
            add(container, key);
        } else {
            scan(container);
        }
    }

    /** Removing by value, which also closes the gap in an array. */
    public static void removeValue(@Nullable Object container, @Nullable Object key) {
        lookUp(container, key);
        if (container instanceof RandomAccess && container instanceof List<?> list && Sizes.isFromJdk(list)) {
            int index = list.indexOf(key);
            shift(list, index < 0 ? list.size() : index);
        }
    }

    public static void add(@Nullable Object container, @Nullable Object element) {
        if (isUnordered(container)) {
            return;
        }
        if ((container instanceof Map && !(container instanceof IdentityHashMap)) || container instanceof Set) {
            hash(element);
        }
        reorder(container);
    }

    /** One operation that keeps a heap or a search tree in order. */
    public static void reorder(@Nullable Object container) {
        if (isUnordered(container)) {
            return;
        }
        if (container instanceof PriorityQueue || container instanceof TreeMap) {
            Meter.charge(Sizes.log(Sizes.of(container)));
        } else if (container instanceof RandomAccess) {
            if (container instanceof CopyOnWriteArrayList) {
                copy(container);
            }
        } else if (container instanceof SortedSet || container instanceof SortedMap) {
            Meter.charge(USUAL_TREE_HEIGHT);
        }
    }

    /** Reaching an index, which in a linked list means walking from the nearer end. */
    public static void reach(@Nullable Object list, int index) {
        if (!(list instanceof ArrayList) && !(list instanceof RandomAccess) && list instanceof List) {
            Meter.charge(Math.min(index, Sizes.of(list) - index));
        }
    }

    /** Inserting or removing at an index, which in an array moves all that follows. */
    public static void shift(@Nullable Object sequence, int index) {
        if (sequence instanceof RandomAccess || sequence instanceof CharSequence) {
            Meter.charge((Sizes.of(sequence) - index) / BULK);
        } else {
            reach(sequence, index);
        }
    }

    /** Each element of one looked up in the other. */
    public static void crossCheck(@Nullable Object walked, @Nullable Object searched) {
        Meter.charge(Sizes.of(walked) * (searched instanceof Set ? 1 : Math.max(1, Sizes.of(searched))));
    }

    /** A set that is the larger of the two walks the other. */
    public static void removeAll(@Nullable Object from, @Nullable Object removed) {
        if (from instanceof Set && Sizes.of(from) > Sizes.of(removed)) {
            scan(removed);
        } else {
            crossCheck(from, removed);
        }
    }

    /** Schoolbook multiplication or division. */
    public static void multiply(@Nullable Object first, @Nullable Object second) {
        Meter.charge((Sizes.of(first) + 1) * (Sizes.of(second) + 1) / 2);
    }

    /** The commonest containers that keep no order of values, ruled out by class before the slower tests for interfaces. */
    private static boolean isUnordered(@Nullable Object container) {
        return container instanceof ArrayList || container instanceof ArrayDeque;
    }

    private static boolean isJdk(@Nullable Object value) {
        return value != null && Sizes.isFromJdk(value);
    }
}
