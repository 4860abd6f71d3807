package bitgrade.authoring;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Generates sequences of calls on a solution and on the objects that it returns, such as a stack, a map or ropes. A
 * failing sequence shrinks by losing calls and by smaller arguments.
 *
 * <pre>{@code
 * trial.forAll(Cases.<Sequence<Stack>>of().random(50, Calls.on(Stack.class)))
 *         .holds((stack, calls) -> calls.compare(stack, trial.reference()));
 * }</pre>
 */
public final class Calls<S> implements Gen<Sequence<S>> {
    private static final int DEFAULT_LENGTH = 12;

    /** How far back an object may be picked, counting from the newest. */
    private static final int OBJECTS_BACK = 4;

    private final Class<S> api;
    private final List<Method> methods;
    private final Inputs inputs;
    private final int length;
    private final int repeats;
    private final List<Class<? extends Throwable>> exceptions;

    private Calls(
            Class<S> api,
            List<Method> methods,
            Inputs inputs,
            int length,
            int repeats,
            List<Class<? extends Throwable>> exceptions) {
        this.api = api;
        this.methods = methods;
        this.inputs = inputs;
        this.length = length;
        this.repeats = repeats;
        this.exceptions = exceptions;
    }

    /** Sequences over every method, with arguments made from their types. */
    public static <S> Calls<S> on(Class<S> api) {
        List<Class<?>> types = new ArrayList<>(List.of(api));
        List<Method> methods = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            for (Method method : methodsOf(types.get(i))) {
                methods.add(method);
                if (Sequence.isObject(method.getReturnType()) && !types.contains(method.getReturnType())) {
                    types.add(method.getReturnType());
                }
            }
        }
        return new Calls<>(api, methods, Inputs.byType(), DEFAULT_LENGTH, 1, List.of());
    }

    /** With the arguments of one type made by a generator of yours. */
    public <T> Calls<S> with(Class<T> type, Gen<? extends T> gen) {
        return new Calls<>(api, methods, inputs.with(type, gen), length, repeats, exceptions);
    }

    /** Over the methods of these names alone, so that each can be judged by itself. */
    public Calls<S> only(String... names) {
        for (String name : names) {
            if (methods.stream().noneMatch(method -> method.getName().equals(name))) {
                throw new IllegalArgumentException(api.getName() + " has no method " + name);
            }
        }
        List<Method> chosen = methods.stream()
                .filter(method -> List.of(names).contains(method.getName()))
                .toList();
        return new Calls<>(api, chosen, inputs, length, repeats, exceptions);
    }

    /** Up to this many runs of one method, each of up to so many calls. Long runs are what fill a container. */
    public Calls<S> runs(int mostRuns, int mostCallsInARun) {
        return new Calls<>(api, methods, inputs, mostRuns, mostCallsInARun, exceptions);
    }

    /** With one more exception in the contract; see {@link Sequence#compare}. */
    public Calls<S> throwing(Class<? extends Throwable> exception) {
        List<Class<? extends Throwable>> more = new ArrayList<>(exceptions);
        more.add(exception);
        return new Calls<>(api, methods, inputs, length, repeats, more);
    }

    @Override
    public Sequence<S> draw(Choices choices) {
        List<Method> makers = methods.stream()
                .filter(method ->
                        method.getDeclaringClass().isAssignableFrom(api) && Sequence.isObject(method.getReturnType()))
                .toList();
        List<Sequence.Step> steps = new ArrayList<>();
        if (!makers.isEmpty()) {
            steps.add(step(choices.pick(makers), choices));
        }
        choices.list(1, length, c -> {
                    Method method = c.pick(methods);
                    return c.list(1, repeats, again -> step(method, again));
                })
                .forEach(steps::addAll);
        return new Sequence<>(steps, exceptions);
    }

    /** One call of one method on the solution. */
    Sequence<S> single(Method method, Choices choices) {
        return new Sequence<>(List.of(step(method, choices)), exceptions);
    }

    private Sequence.Step step(Method method, Choices choices) {
        int receiver = method.getDeclaringClass().isAssignableFrom(api) && !returned(api)
                ? 0
                : choices.between(0, OBJECTS_BACK);
        List<Object> arguments = new ArrayList<>();
        for (int i = 0; i < method.getParameterCount(); i++) {
            arguments.add(
                    Sequence.isObject(method.getParameterTypes()[i])
                            ? (Object) choices.between(0, OBJECTS_BACK)
                            : inputs.draw(method.getGenericParameterTypes()[i], choices));
        }
        return new Sequence.Step(method, receiver, arguments);
    }

    private boolean returned(Class<?> type) {
        return methods.stream().anyMatch(method -> method.getReturnType() == type);
    }

    /** In a fixed order, which reflection does not give. */
    static List<Method> methodsOf(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers())
                        && !List.of("equals", "hashCode", "toString").contains(method.getName()))
                .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
                .toList();
    }
}
