package bitgrade.worker.codec;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a value as another declared type: with objects in place of handles or the reverse, and with the enums,
 * records and collections that the other side declares. What needs no change is not copied.
 */
public abstract class ValueConversion {
    /** What stands for an object or a handle on the other side, or the value itself if it is neither. */
    protected abstract @Nullable Object exchange(Object value, Class<?> type);

    /** The class of an array on the other side. */
    protected Class<?> arrayType(Class<?> declared) {
        return declared;
    }

    /** A value that cannot be converted is left as it is. */
    @SuppressWarnings("ReferenceEquality")
    public final @Nullable Object convert(@Nullable Object value, Type type) {
        Class<?> raw = DeclaredTypes.raw(type);
        Object exchanged = value == null ? null : exchange(value, raw);
        if (value == null || exchanged != value || DeclaredTypes.isOpen(raw)) {
            return exchanged;
        }
        Type element = DeclaredTypes.argument(type, 0);
        if (value instanceof Object[] array && raw.isArray()) {
            List<@Nullable Object> converted = all(Arrays.asList(array).iterator(), element);
            return arrayType(raw).isInstance(value) && same(Arrays.asList(array), converted)
                    ? value
                    : converted.toArray(
                            (Object[]) Array.newInstance(arrayType(raw).getComponentType(), 0));
        }
        if (raw.isInstance(value) && (!DeclaredTypes.isOfJdk(raw) || isAllOfJdk(type))) {
            return value;
        }
        if (value instanceof Enum<?> constant && raw.isEnum()) {
            return constantOf(raw, constant);
        }
        if (value instanceof Record && raw.isRecord()) {
            return record(value, raw);
        }
        return container(value, type);
    }

    private Object container(Object value, Type type) {
        Class<?> raw = DeclaredTypes.raw(type);
        Type element = DeclaredTypes.argument(type, 0);
        Collection<@Nullable Object> collection = DeclaredTypes.newCollection(raw);
        if (collection != null
                && value instanceof Iterable<?> elements
                && (raw.isInstance(value) || (elements instanceof Set) == (collection instanceof Set))) {
            collection.addAll(all(elements.iterator(), element));
            return raw.isInstance(value) && same(elements, collection) ? value : collection;
        }
        Map<@Nullable Object, @Nullable Object> map = DeclaredTypes.newMap(raw);
        if (map != null && value instanceof Map<?, ?> entries) {
            entries.forEach(
                    (key, each) -> map.put(convert(key, element), convert(each, DeclaredTypes.argument(type, 1))));
            return raw.isInstance(value) && same(entries.keySet(), map.keySet()) && same(entries.values(), map.values())
                    ? value
                    : map;
        }
        if (raw == Iterator.class && value instanceof Iterator<?> elements) {
            return all(elements, element).iterator();
        }
        return value instanceof Optional<?> optional ? optional.map(content -> convert(content, element)) : value;
    }

    private List<@Nullable Object> all(Iterator<?> elements, Type type) {
        List<@Nullable Object> converted = new ArrayList<>();
        while (elements.hasNext()) {
            converted.add(convert(elements.next(), type));
        }
        return converted;
    }

    private Object record(Object value, Class<?> type) {
        RecordComponent[] from = value.getClass().getRecordComponents();
        RecordComponent[] to = type.getRecordComponents();
        if (from.length != to.length || DeclaredTypes.isOfJdk(value.getClass())) {
            return value;
        }
        try {
            @Nullable Object[] parts = new Object[to.length];
            Class<?>[] types = new Class<?>[to.length];
            for (int i = 0; i < to.length; i++) {
                Method accessor = from[i].getAccessor();
                accessor.setAccessible(true);
                parts[i] = convert(accessor.invoke(value), to[i].getGenericType());
                types[i] = to[i].getType();
            }
            Constructor<?> constructor = type.getDeclaredConstructor(types);
            constructor.setAccessible(true);
            return constructor.newInstance(parts);
        } catch (ReflectiveOperationException | IllegalArgumentException otherShape) {
            return value;
        }
    }

    private static Object constantOf(Class<?> type, Enum<?> constant) {
        for (Object other : type.getEnumConstants()) {
            if (((Enum<?>) other).name().equals(constant.name())) {
                return other;
            }
        }
        return constant;
    }

    private static boolean isAllOfJdk(Type type) {
        Class<?> raw = DeclaredTypes.raw(type);
        if (raw.isArray()) {
            return isAllOfJdk(DeclaredTypes.argument(type, 0));
        }

        return DeclaredTypes.isOfJdk(raw)
                && (raw.getTypeParameters().length == 0
                        || DeclaredTypes.isOpen(raw)
                        || (isAllOfJdk(DeclaredTypes.argument(type, 0))
                                && isAllOfJdk(DeclaredTypes.argument(type, 1))));
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean same(Iterable<?> first, Iterable<?> second) {
        Iterator<?> others = second.iterator();
        for (Object each : first) {
            if (!others.hasNext() || each != others.next()) {
                return false;
            }
        }
        return !others.hasNext();
    }
}
