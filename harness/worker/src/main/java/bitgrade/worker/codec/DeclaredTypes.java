package bitgrade.worker.codec;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Takes apart the types of a signature. */
public final class DeclaredTypes {
    private DeclaredTypes() {}

    /** The erasure. */
    public static Class<?> raw(Type type) {
        if (type instanceof ParameterizedType generic) {
            return raw(generic.getRawType());
        }
        if (type instanceof GenericArrayType array) {
            return raw(array.getGenericComponentType()).arrayType();
        }
        if (type instanceof WildcardType wildcard) {
            return raw(wildcard.getUpperBounds()[0]);
        }
        return type instanceof TypeVariable<?> variable ? raw(variable.getBounds()[0]) : (Class<?>) type;
    }

    /** An array's component, or a type argument; {@code Object} where there is none. */
    public static Type argument(Type type, int index) {
        if (type instanceof GenericArrayType array) {
            return array.getGenericComponentType();
        }
        if (type instanceof WildcardType wildcard) {
            return argument(wildcard.getUpperBounds()[0], index);
        }
        if (type instanceof ParameterizedType generic && index < generic.getActualTypeArguments().length) {
            return generic.getActualTypeArguments()[index];
        }
        return raw(type).isArray() ? raw(type).getComponentType() : Object.class;
    }

    /** Whether values of several classes fit, as they do a type variable. */
    public static boolean isOpen(Class<?> type) {
        return type == Object.class || type == Comparable.class || type == Number.class;
    }

    public static boolean isOfJdk(Class<?> type) {
        return type.isPrimitive()
                || type.getName().startsWith("java.")
                || type.getName().startsWith("javax.");
    }

    public static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    /** An empty, mutable collection of a declared type, or null if that is none of the usual ones. */
    @SuppressWarnings("JdkObsolete") // Courses declare these.
    public static @Nullable Collection<@Nullable Object> newCollection(Class<?> type) {
        if (!Iterable.class.isAssignableFrom(type)) {
            return null;
        }
        if (type.isAssignableFrom(ArrayList.class)) {
            return new ArrayList<>();
        }
        if (type.isAssignableFrom(LinkedHashSet.class)) {
            return new LinkedHashSet<>();
        }
        if (type.isAssignableFrom(LinkedList.class)) {
            return new LinkedList<>();
        }
        if (type.isAssignableFrom(TreeSet.class)) {
            return new TreeSet<>();
        }
        if (type.isAssignableFrom(ArrayDeque.class)) {
            return new ArrayDeque<>();
        }
        return type.isAssignableFrom(Stack.class) ? new Stack<>() : null;
    }

    /** As {@link #newCollection}, for a map. */
    public static @Nullable Map<@Nullable Object, @Nullable Object> newMap(Class<?> type) {
        if (!Map.class.isAssignableFrom(type)) {
            return null;
        }
        if (type.isAssignableFrom(LinkedHashMap.class)) {
            return new LinkedHashMap<>();
        }
        return type.isAssignableFrom(TreeMap.class) ? new TreeMap<>() : null;
    }
}
