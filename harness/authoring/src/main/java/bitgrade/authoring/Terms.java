package bitgrade.authoring;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the calls of a {@link Sequence} are made and judged, as set through {@link Calls}. */
record Terms(
        List<Class<? extends Throwable>> exceptions,
        Map<Method, BiFunction<Object, List<Object>, List<Object>>> fits,
        @Nullable Method observer) {
    static final Terms NONE = new Terms(List.of(), Map.of(), null);

    /** Nobody throws these by accident, so they are always part of the contract. */
    private static final List<Class<?>> DELIBERATE =
            List.of(IllegalArgumentException.class, IllegalStateException.class);

    Terms throwing(Class<? extends Throwable> exception) {
        List<Class<? extends Throwable>> more = new ArrayList<>(exceptions);
        more.add(exception);
        return new Terms(more, fits, observer);
    }

    Terms fitting(Method method, BiFunction<Object, List<Object>, List<Object>> fit) {
        Map<Method, BiFunction<Object, List<Object>, List<Object>>> more = new HashMap<>(fits);
        more.put(method, fit);
        return new Terms(exceptions, more, observer);
    }

    Terms endingWith(Method method) {
        return new Terms(exceptions, fits, method);
    }

    List<Object> fitted(Method method, Object receiver, List<Object> drawn) {
        return fits.getOrDefault(method, (any, same) -> same).apply(receiver, drawn);
    }

    /** The kind of this exception that the contract names, if there is one. */
    @Nullable
    Class<?> promised(Method method, Throwable thrown) {
        return Stream.of(List.of(method.getExceptionTypes()), exceptions, DELIBERATE)
                .<Class<?>>flatMap(List::stream)
                .filter(kind -> kind.isInstance(thrown))
                .findFirst()
                .orElse(null);
    }
}
