package bitgrade.harness.engine.differential.checks;

import bitgrade.authoring.Trial;
import bitgrade.worker.wire.FacadeMember;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One test method, ready to be called.
 *
 * @param arguments with the solution's place still empty
 */
record TestCall(Method method, @Nullable Object target, List<@Nullable Object> arguments) {
    /** Whether it uses the solution as if it were the reference, and so has to run for both. */
    boolean isPlain(Class<?> api) {
        List<Class<?>> parameters = List.of(method.getParameterTypes());
        // A test of an ordinary class needs no parameter: it calls the class by its name.
        return parameters.contains(api) || (FacadeMember.isFacade(api) && !parameters.contains(Trial.class));
    }

    void runPlain(Class<?> api, CheckTrial<?> trial) {
        int place = List.of(method.getParameterTypes()).indexOf(api);
        trial.runPlain((solution, name) -> {
            Object[] filled = arguments.toArray();
            if (place >= 0) {
                filled[place] = solution;
            }
            invoke(filled);
        });
    }

    void run() throws Throwable {
        invoke(arguments.toArray());
    }

    private void invoke(Object[] filled) throws Throwable {
        try {
            method.setAccessible(true);
            method.invoke(target, filled);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
