package bitgrade.authoring;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Makes inputs from their declared types: primitives, strings, big integers, arrays, lists, sets, maps, optionals,
 * enums, records and sealed interfaces. It makes no null.
 */
public final class Inputs {
    private static final int MOST_ELEMENTS = 12;
    private static final int DEEPEST = 6;
    private static final int TRIES_FOR_A_RECORD = 50;

    private final Map<Class<?>, Gen<?>> own;

    private Inputs(Map<Class<?>, Gen<?>> own) {
        this.own = own;
    }

    /** The inputs that automatic checks use. */
    public static Inputs byType() {
        return new Inputs(Map.of());
    }

    /** These inputs, with every value of one type made by a generator of yours. */
    public <T> Inputs with(Class<T> type, Gen<? extends T> gen) {
        Map<Class<?>, Gen<?>> more = new HashMap<>(own);
        more.put(Scalars.boxed(type), gen);
        return new Inputs(more);
    }

    /** The generator of one type. */
    @SuppressWarnings("unchecked") // Class.cast refuses the box of a primitive.
    public <T> Gen<T> of(Class<T> type) {
        return choices -> (T) draw(type, choices);
    }

    /** A value of any declared type, generic ones included. */
    Object draw(Type type, Choices choices) {
        return draw(type, choices, 0, false);
    }

    private Object draw(Type type, Choices choices, int depth, boolean element) {
        if (type instanceof WildcardType wildcard) {
            return draw(wildcard.getUpperBounds()[0], choices, depth, element);
        }
        Class<?> raw = rawClass(type);
        Gen<?> gen = own.get(Scalars.boxed(raw));
        if (gen != null) {
            return gen.draw(choices);
        }
        if (raw.isArray()) {
            Type component =
                    type instanceof GenericArrayType array ? array.getGenericComponentType() : raw.getComponentType();
            List<Object> elements = elements(component, choices, depth);
            Object array = Array.newInstance(raw.getComponentType(), elements.size());
            for (int i = 0; i < elements.size(); i++) {
                Array.set(array, i, elements.get(i));
            }
            return array;
        }
        if (type instanceof ParameterizedType generic) {
            return container(raw, generic.getActualTypeArguments(), choices, depth);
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
        return raw.isRecord() ? record(raw, choices, depth) : Scalars.draw(raw, choices, element);
    }

    private Object container(Class<?> raw, Type[] arguments, Choices choices, int depth) {
        if (raw == Optional.class) {
            return depth < DEEPEST && choices.flip()
                    ? Optional.of(draw(arguments[0], choices, depth + 1, false))
                    : Optional.empty();
        }
        if (raw == Map.class) {
            Map<Object, Object> map = new LinkedHashMap<>();
            elements(arguments[0], choices, depth)
                    .forEach(key -> map.put(key, draw(arguments[1], choices, depth + 2, true)));
            return map;
        }
        if (raw == Set.class || raw == List.class || raw == Collection.class || raw == Iterable.class) {
            List<Object> elements = elements(arguments[0], choices, depth);
            return raw == Set.class ? new LinkedHashSet<>(elements) : new ArrayList<>(elements);
        }
        throw Scalars.unsupported(raw);
    }

    /** Fewer at each level, or nested lists would explode. */
    private List<Object> elements(Type type, Choices choices, int depth) {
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

    private static Class<?> rawClass(Type type) {
        if (type instanceof Class<?> plain) {
            return plain;
        }
        if (type instanceof GenericArrayType array) {
            return rawClass(array.getGenericComponentType()).arrayType();
        }
        if (type instanceof ParameterizedType generic) {
            return rawClass(generic.getRawType());
        }
        throw Scalars.unsupported(type);
    }
}
