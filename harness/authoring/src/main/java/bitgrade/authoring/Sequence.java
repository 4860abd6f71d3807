package bitgrade.authoring;

import bitgrade.authoring.content.Copies;
import bitgrade.authoring.content.Values;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls that {@link Calls} generated, to be made on a solution and on a model side by side. */
public final class Sequence<S> {
    /** Nobody throws these by accident, so they are always part of the contract. */
    private static final List<Class<?>> DELIBERATE =
            List.of(IllegalArgumentException.class, IllegalStateException.class);

    /** The receiver, and each argument that is an object, is given as how far back it is among those of its type. */
    record Step(Method method, int receiver, List<Object> arguments) {}

    /** What a call returned or threw, and its arguments afterwards. */
    private record Result(@Nullable Object value, @Nullable Throwable thrown, List<Object> plainArguments) {}

    private final List<Step> steps;
    private final List<Class<? extends Throwable>> exceptions;

    Sequence(List<Step> steps, List<Class<? extends Throwable>> exceptions) {
        this.steps = steps;
        this.exceptions = exceptions;
    }

    /**
     * Fails at the first call that the solution answers otherwise than the model, which is usually the reference.
     *
     * <p>Where the model throws, the solution must throw the same kind, if that is an {@link IllegalArgumentException},
     * an {@link IllegalStateException}, in the method's {@code throws} clause or named by {@link Calls#throwing}. Any
     * other exception shows that the call is outside the contract, and ends the sequence.
     */
    public void compare(S solution, S model) {
        List<Object> ours = new ArrayList<>(List.of(model));
        List<Object> theirs = new ArrayList<>(List.of(solution));
        for (Step step : steps) {
            if (!canMake(step, ours)) {
                continue;
            }
            Result expected = make(step, ours);
            Class<?> promised = expected.thrown == null ? null : promised(step.method, expected.thrown);
            if (expected.thrown != null && promised == null) {
                return;
            }
            Result actual = make(step, theirs);
            if (promised != null ? !promised.isInstance(actual.thrown) : !agree(step.method, expected, actual)) {
                throw new AssertionError();
            }
        }
    }

    static boolean isObject(Class<?> type) {
        return type.isInterface() && !type.isSealed() && !type.getName().startsWith("java.");
    }

    private static boolean agree(Method method, Result expected, Result actual) {
        if (actual.thrown != null) {
            return false;
        }
        if (isObject(method.getReturnType())) {
            return (expected.value == null) == (actual.value == null);
        }
        // Changes to arguments are the judge's business, but for a method that has no other effect.
        return Values.equal(expected.value, actual.value)
                && (method.getReturnType() != void.class
                        || Values.equal(expected.plainArguments, actual.plainArguments));
    }

    private @Nullable Class<?> promised(Method method, Throwable thrown) {
        return Stream.of(List.of(method.getExceptionTypes()), exceptions, DELIBERATE)
                .<Class<?>>flatMap(List::stream)
                .filter(kind -> kind.isInstance(thrown))
                .findFirst()
                .orElse(null);
    }

    private static boolean canMake(Step step, List<Object> objects) {
        return Stream.concat(
                        Stream.of(step.method.getDeclaringClass()),
                        Stream.of(step.method.getParameterTypes()).filter(Sequence::isObject))
                .allMatch(type -> objects.stream().anyMatch(type::isInstance));
    }

    private static Result make(Step step, List<Object> objects) {
        Class<?>[] types = step.method.getParameterTypes();
        Object[] arguments = new Object[types.length];
        List<Object> plain = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            Object argument = step.arguments.get(i);
            arguments[i] = isObject(types[i]) ? pick(objects, types[i], (Integer) argument) : Copies.of(argument);
            plain.add(isObject(types[i]) ? argument : arguments[i]);
        }
        try {
            step.method.setAccessible(true);
            Object value = step.method.invoke(pick(objects, step.method.getDeclaringClass(), step.receiver), arguments);
            if (value != null && isObject(step.method.getReturnType())) {
                objects.add(value);
            }
            return new Result(value, null, plain);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            return new Result(null, e.getCause(), plain);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object pick(List<Object> objects, Class<?> type, int back) {
        List<Object> fitting = objects.stream().filter(type::isInstance).toList();
        return fitting.get(fitting.size() - 1 - back % fitting.size());
    }
}
