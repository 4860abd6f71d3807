package bitgrade.authoring.content;

import bitgrade.worker.codec.ObjectHandle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the interface and the reference of an exercise are made of. */
public final class Types {
    private Types() {}

    /** The methods that a solution has to write, in a fixed order, which reflection does not give. */
    public static List<Method> methodsOf(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers())
                        && !List.of("equals", "hashCode", "toString").contains(method.getName()))
                .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
                .toList();
    }

    /** Their names, each once. */
    public static List<String> methodNames(Class<?> type) {
        return methodsOf(type).stream().map(Method::getName).distinct().toList();
    }

    /** Whether the values of a type are objects with behaviour, not plain data. */
    public static boolean isObject(Class<?> type) {
        return ObjectHandle.standsFor(type);
    }

    /** Whether an interface returns such objects, so that only sequences of calls can check it. */
    public static boolean returnsObjects(Class<?> api) {
        return methodsOf(api).stream().anyMatch(method -> ObjectHandle.heldIn(method.getGenericReturnType()) != null);
    }

    /** Whether a class has instance fields, its own or inherited. */
    public static boolean hasState(@Nullable Class<?> type) {
        return type != null
                && (Arrays.stream(type.getDeclaredFields()).anyMatch(field -> !Modifier.isStatic(field.getModifiers()))
                        || hasState(type.getSuperclass()));
    }
}
