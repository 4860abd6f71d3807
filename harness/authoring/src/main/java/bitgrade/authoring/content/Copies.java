package bitgrade.authoring.content;

import bitgrade.worker.codec.DeclaredTypes;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies what a method that works in place could change, and carries its changes back. */
public final class Copies {
    /** Whether no value of a type holds an array or a collection, so that a deep tree of records need not be walked. */
    private static final ClassValue<Boolean> FROZEN = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isFrozen(type, new HashSet<>());
        }
    };

    private Copies() {}

    /** A deep copy of arrays, plain collections and the records around them. Anything else is shared. */
    @SuppressWarnings("unchecked") // Each copy is of a class that any variable holding the original can hold too.
    public static <T> T of(T value) {
        return value == null ? value : (T) copy(value);
    }

    private static Object copy(Object value) {
        Class<?> type = value.getClass();
        if (type.isArray()) {
            Object copy = Array.newInstance(type.getComponentType(), Array.getLength(value));
            overwrite(copy, value);
            if (copy instanceof Object[] elements) {
                Arrays.setAll(elements, i -> copyOrNull(elements[i]));
            }
            return copy;
        }
        if (value instanceof Record) {
            return FROZEN.get(type) ? value : rebuild(type, copyAll(value));
        }
        boolean plain = type.getClassLoader() == null
                && (type.getEnclosingClass() != null
                        || type == ArrayList.class
                        || type == HashSet.class
                        || type == LinkedHashSet.class
                        || type == HashMap.class
                        || type == LinkedHashMap.class);
        if (plain && value instanceof Map<?, ?> map) {
            Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
            map.forEach((key, each) -> copy.put(key, copyOrNull(each)));
            return copy;
        }
        if (plain && (value instanceof List || value instanceof Set)) {
            return value instanceof Set ? new LinkedHashSet<>(copyAll(value)) : copyAll(value);
        }
        return type == LinkedList.class || type == ArrayDeque.class ? with(value, copyAll(value)) : value;
    }

    /** A value like this one, of other {@link Values#parts}. Throws {@link IllegalStateException} if a record refuses them. */
    public static Object with(Object value, List<@Nullable Object> parts) {
        Class<?> type = value.getClass();
        if (type.isArray()) {
            Object array = Array.newInstance(type.getComponentType(), parts.size());
            for (int i = 0; i < parts.size(); i++) {
                Array.set(array, i, parts.get(i));
            }
            return array;
        }
        if (value instanceof Record) {
            return rebuild(type, parts);
        }
        if (value instanceof Map.Entry) {
            return new AbstractMap.SimpleEntry<@Nullable Object, @Nullable Object>(parts.get(0), parts.get(1));
        }
        if (value instanceof Optional) {
            return parts.isEmpty() ? Optional.empty() : Optional.ofNullable(parts.get(0));
        }
        if (value instanceof Map) {
            Map<@Nullable Object, @Nullable Object> map =
                    Objects.requireNonNullElseGet(DeclaredTypes.newMap(type), LinkedHashMap::new);
            for (Object part : parts) {
                if (part instanceof Map.Entry<?, ?> entry) {
                    map.put(entry.getKey(), entry.getValue());
                }
            }
            return map;
        }
        Collection<@Nullable Object> elements =
                Objects.requireNonNullElseGet(DeclaredTypes.newCollection(type), ArrayList::new);
        elements.addAll(parts);
        return elements;
    }

    /** Gives an array, a collection or a map the content of another of its kind. */
    @SuppressWarnings("unchecked") // Both were written and read as the same declared type.
    public static void overwrite(@Nullable Object target, @Nullable Object content) {
        if (target == null || content == null) {
            return;
        }
        if (target.getClass().isArray()) {
            System.arraycopy(content, 0, target, 0, Math.min(Array.getLength(target), Array.getLength(content)));
        } else if (target instanceof Collection<?> elements && !Values.equal(target, content)) {
            elements.clear();
            ((Collection<Object>) elements).addAll((Collection<?>) content);
        } else if (target instanceof Map<?, ?> map && !Values.equal(target, content)) {
            map.clear();
            ((Map<Object, Object>) map).putAll((Map<?, ?>) content);
        }
    }

    private static @Nullable Object copyOrNull(@Nullable Object value) {
        return value == null ? null : copy(value);
    }

    private static List<@Nullable Object> copyAll(Object value) {
        List<@Nullable Object> parts = Values.parts(value);
        parts.replaceAll(Copies::copyOrNull);
        return parts;
    }

    private static Object rebuild(Class<?> record, List<@Nullable Object> components) {
        try {
            Constructor<?> constructor =
                    record.getDeclaredConstructor(componentTypes(record).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(components.toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean isFrozen(Class<?> type, Set<Class<?>> seen) {
        if (!seen.add(type)) {
            return true;
        }
        if (type.isRecord() || type.isSealed()) {
            return (type.isRecord() ? componentTypes(type) : Stream.of(type.getPermittedSubclasses()))
                    .allMatch(part -> isFrozen(part, seen));
        }
        return !type.isArray()
                && !type.isInterface()
                && type != Object.class
                && !Collection.class.isAssignableFrom(type)
                && !Map.class.isAssignableFrom(type);
    }

    private static Stream<Class<?>> componentTypes(Class<?> record) {
        return Stream.of(record.getRecordComponents()).map(RecordComponent::getType);
    }
}
