package bitgrade.authoring.content;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks at values by content, which {@code equals} does not do for arrays or the records that hold them. */
public final class Values {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            List<Method> accessors = Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toList();
            accessors.forEach(accessor -> accessor.setAccessible(true));
            return accessors;
        }
    };

    /** Two right ways to a real number seldom round alike. */
    private static final double DOUBLE_TOLERANCE = 1e-9;

    private static final double FLOAT_TOLERANCE = 1e-5;

    private Values() {}

    public static boolean equal(@Nullable Object first, @Nullable Object second) {
        // A record's own equals would walk a deep tree again at each level of this walk.
        if (!(first instanceof Record) && Objects.deepEquals(first, second)) {
            return true;
        }
        if (first instanceof Double left && second instanceof Double right) {
            return isClose(left, right, DOUBLE_TOLERANCE);
        }
        if (first instanceof Float left && second instanceof Float right) {
            return isClose(left, right, FLOAT_TOLERANCE);
        }
        if (first == null || second == null || !sameShape(first, second)) {
            return false;
        }
        List<@Nullable Object> left = parts(first);
        List<@Nullable Object> right = parts(second);
        if (left.size() != right.size()) {
            return false;
        }
        if (first instanceof Set || first instanceof Map) {
            return left.stream().allMatch(part -> right.stream().anyMatch(other -> equal(part, other)));
        }
        return firstDifference(left, right) == left.size();
    }

    /** Relative, or absolute below 1. */
    private static boolean isClose(double first, double second, double tolerance) {
        return Math.abs(first - second) <= tolerance * Math.max(1, Math.min(Math.abs(first), Math.abs(second)));
    }

    /** The first index at which two lists differ, or else the length of the shorter. */
    public static int firstDifference(List<@Nullable Object> left, List<@Nullable Object> right) {
        int index = 0;
        while (index < left.size() && index < right.size() && equal(left.get(index), right.get(index))) {
            index++;
        }
        return index;
    }

    /** Whether both are made of parts, and in the same way. */
    public static boolean sameShape(Object first, Object second) {
        if (first instanceof Record || first.getClass().isArray()) {
            return first.getClass() == second.getClass();
        }
        return List.of(List.class, Set.class, Queue.class, Map.class, Map.Entry.class, Optional.class).stream()
                .anyMatch(shape -> shape.isInstance(first) && shape.isInstance(second));
    }

    /** The elements, entries or components of a value; none for a scalar. */
    public static List<@Nullable Object> parts(Object value) {
        if (value.getClass().isArray()) {
            return new AbstractList<>() {
                @Override
                public @Nullable Object get(int index) {
                    return Array.get(value, index);
                }

                @Override
                public int size() {
                    return Array.getLength(value);
                }
            };
        }
        List<@Nullable Object> parts = new ArrayList<>();
        if (value instanceof Collection<?> elements) {
            parts.addAll(elements);
        } else if (value instanceof Map<?, ?> map) {
            parts.addAll(map.entrySet());
        } else if (value instanceof Map.Entry<?, ?> entry) {
            parts.add(entry.getKey());
            parts.add(entry.getValue());
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(parts::add);
        } else if (value instanceof Record) {
            for (Method accessor : ACCESSORS.get(value.getClass())) {
                parts.add(component(accessor, value));
            }
        }
        return parts;
    }

    private static @Nullable Object component(Method accessor, Object record) {
        try {
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
