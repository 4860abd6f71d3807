package bitgrade.worker.codec;

import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Stands for an object with behaviour, which stays in the worker. The judge picks the slot, counting from 1. */
public record ObjectHandle(int slot) {
    /** Whether values of a type are such objects: those of an open interface of the exercise's own. */
    public static boolean standsFor(Class<?> type) {
        return type.isInterface() && !type.isSealed() && !type.getName().startsWith("java.");
    }

    /** The type of the objects that a value is or holds, if any. */
    public static @Nullable Class<?> heldIn(Type type) {
        Class<?> raw = DeclaredTypes.raw(type);
        if (standsFor(raw)) {
            return raw;
        }
        return mayLieIn(raw) ? heldIn(DeclaredTypes.argument(type, 0)) : null;
    }

    /** Whether a type holds its elements in an order. */
    public static boolean mayLieIn(Class<?> type) {
        return type.isArray()
                || type == Optional.class
                || type == Iterator.class
                || (!Set.class.isAssignableFrom(type) && DeclaredTypes.newCollection(type) != null);
    }

    /** The class that values of a type have on the wire, where handles stand for objects. */
    public static Class<?> carrier(Class<?> type) {
        if (type.isArray()) {
            return carrier(type.getComponentType()).arrayType();
        }
        return standsFor(type) ? ObjectHandle.class : type;
    }
}
