package bitgrade.authoring;

import bitgrade.authoring.content.Copies;
import bitgrade.authoring.content.Types;
import bitgrade.authoring.content.Values;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of a sequence. The receiver, and each argument that is an object, is a place in a list of objects. */
record Invocation(Method method, int receiver, List<Object> arguments) {
    /** What a call returned or threw, and its arguments afterwards. */
    record Result(@Nullable Object value, @Nullable Throwable thrown, List<Object> plainArguments) {}

    /** Makes the call, and adds to the objects the one that it returns. */
    Result make(List<Object> objects) {
        Class<?>[] types = method.getParameterTypes();
        Object[] given = new Object[types.length];
        List<Object> plain = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            Object argument = arguments.get(i);
            given[i] = Types.isObject(types[i]) ? objects.get((Integer) argument) : Copies.of(argument);
            plain.add(Types.isObject(types[i]) ? argument : given[i]);
        }
        try {
            method.setAccessible(true);
            Object value = method.invoke(objects.get(receiver), given);
            if (value != null && Types.isObject(method.getReturnType())) {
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

    boolean agree(Result expected, Result actual) {
        if (actual.thrown != null) {
            return false;
        }
        if (Types.isObject(method.getReturnType())) {
            return (expected.value == null) == (actual.value == null);
        }
        // Changes to arguments are the judge's business, but for a method that has no other effect.
        return Values.equal(expected.value, actual.value)
                && (method.getReturnType() != void.class
                        || Values.equal(expected.plainArguments, actual.plainArguments));
    }
}
