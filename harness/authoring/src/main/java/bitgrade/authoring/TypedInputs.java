package bitgrade.authoring;

import bitgrade.authoring.content.Copies;
import bitgrade.worker.codec.DeclaredTypes;
import bitgrade.worker.codec.ObjectHandle;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes values from their declared types. A type variable gets integers, and a chain of records ends with null. */
final class TypedInputs {
    private static final int MOST_ELEMENTS = 12;
    private static final int DEEPEST = 6;
    private static final int TRIES_FOR_A_RECORD = 50;

    private final Function<Class<?>, @Nullable Gen<?>> own;

    /** A class, or the box of a primitive, may have a generator of its own. */
    TypedInputs(Function<Class<?>, @Nullable Gen<?>> own) {
        this.own = own;
    }

    @Nullable
    Object draw(Type type, Choices choices) {
        return draw(type, choices, 0, false);
    }

    private @Nullable Object draw(Type type, Choices choices, int depth, boolean element) {
        Class<?> raw = DeclaredTypes.raw(type);
        Gen<?> gen = own.apply(DeclaredTypes.boxed(raw));
        if (gen != null) {
            return gen.draw(choices);
        }
        if (raw.isArray()) {
            List<@Nullable Object> elements = elements(DeclaredTypes.argument(type, 0), choices, depth);
            return Copies.with(Array.newInstance(ObjectHandle.carrier(raw.getComponentType()), 0), elements);
        }
        if (raw == Optional.class || DeclaredTypes.newCollection(raw) != null || DeclaredTypes.newMap(raw) != null) {
            return container(type, choices, depth);
        }
        if (DeclaredTypes.isOpen(raw)) {
            return Scalars.draw(Integer.class, choices, element);
        }
        if (raw.isEnum()) {
            return choices.pick(List.of(raw.getEnumConstants()));
        }
        if (raw.isSealed()) {
            List<Class<?>> all = Arrays.stream(raw.getPermittedSubclasses())
                    .sorted((first, second) -> Boolean.compare(nests(first), nests(second)))
                    .toList();
            return draw(depth < DEEPEST ? choices.pick(all) : all.get(0), choices, depth, element);
        }
        if (!raw.isRecord()) {
            return Scalars.draw(raw, choices, element);
        }
        boolean ends = holds(raw, raw, new HashSet<>()) && (depth >= DEEPEST || choices.between(0, 3) == 0);
        return ends ? null : record(raw, choices, depth);
    }

    private Object container(Type type, Choices choices, int depth) {
        Class<?> raw = DeclaredTypes.raw(type);
        Type first = DeclaredTypes.argument(type, 0);
        if (raw == Optional.class) {
            return depth < DEEPEST && choices.flip()
                    ? Optional.ofNullable(draw(first, choices, depth + 1, false))
                    : Optional.empty();
        }
        List<@Nullable Object> elements = elements(first, choices, depth);
        Map<@Nullable Object, @Nullable Object> map = DeclaredTypes.newMap(raw);
        if (map != null) {
            elements.forEach(key -> map.put(key, draw(DeclaredTypes.argument(type, 1), choices, depth + 2, true)));
            return map;
        }
        Collection<@Nullable Object> collection = Objects.requireNonNull(DeclaredTypes.newCollection(raw));
        collection.addAll(elements);
        return collection;
    }

    /** Whether a record has a component of a type, or one of a record that has. */
    private static boolean holds(Class<?> record, Class<?> type, Set<Class<?>> seen) {
        return record.isRecord()
                && seen.add(record)
                && Stream.of(record.getRecordComponents())
                        .map(RecordComponent::getType)
                        .anyMatch(part -> part == type || holds(part, type, seen));
    }

    /** Fewer at each level, or nested lists would explode. */
    @SuppressWarnings("NullAway") // A generator's type cannot say that the end of a chain is null.
    private List<@Nullable Object> elements(Type type, Choices choices, int depth) {
        return choices.list(0, depth >= DEEPEST ? 0 : MOST_ELEMENTS / (1 + depth), c -> draw(type, c, depth + 2, true));
    }

    /** A record's constructor may refuse some components; those are drawn again. */
    private Object record(Class<?> type, Choices choices, int depth) {
        RecordComponent[] components = type.getRecordComponents();
        for (int tries = 1; ; tries++) {
            Object[] values = Arrays.stream(components)
                    .map(component -> draw(component.getGenericType(), choices, depth + 1, false))
                    .toArray();
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(
                        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                return constructor.newInstance(values);
            } catch (ReflectiveOperationException e) {
                if (!(e instanceof InvocationTargetException) || tries == TRIES_FOR_A_RECORD) {
                    throw new IllegalArgumentException(
                            "Cannot make a " + type.getName() + ". Give it a generator with Inputs.with.", e);
                }
            }
        }
    }

    private static boolean nests(Class<?> alternative) {
        return !alternative.isRecord()
                ? !alternative.isEnum()
                : Arrays.stream(alternative.getRecordComponents())
                        .anyMatch(component -> component.getType().isSealed()
                                || component.getType().isRecord());
    }
}
