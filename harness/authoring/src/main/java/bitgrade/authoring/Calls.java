package bitgrade.authoring;

import bitgrade.authoring.content.Types;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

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

    /** Few labels, so that most calls build on recent objects. */
    private static final int LAST_LABEL = 2;

    private final Class<S> api;
    private final List<Method> methods;
    private final Inputs inputs;
    private final int length;
    private final int repeats;
    private final Terms terms;

    private Calls(Class<S> api, List<Method> methods, Inputs inputs, int length, int repeats, Terms terms) {
        this.api = api;
        this.methods = methods;
        this.inputs = inputs;
        this.length = length;
        this.repeats = repeats;
        this.terms = terms;
    }

    /** Sequences over every method, with arguments made from their types. */
    public static <S> Calls<S> on(Class<S> api) {
        List<Class<?>> types = new ArrayList<>(List.of(api));
        List<Method> methods = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            for (Method method : Types.methodsOf(types.get(i))) {
                methods.add(method);
                if (Types.isObject(method.getReturnType()) && !types.contains(method.getReturnType())) {
                    types.add(method.getReturnType());
                }
            }
        }
        return new Calls<>(api, methods, Inputs.byType(), DEFAULT_LENGTH, 1, Terms.NONE);
    }

    /** With the arguments of one type made by a generator of yours. */
    public <T> Calls<S> with(Class<T> type, Gen<? extends T> gen) {
        return new Calls<>(api, methods, inputs.with(type, gen), length, repeats, terms);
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
        return new Calls<>(api, chosen, inputs, length, repeats, terms);
    }

    /** Up to this many runs of one method, each of up to so many calls. Long runs are what fill a container. */
    public Calls<S> runs(int mostRuns, int mostCallsInARun) {
        return new Calls<>(api, methods, inputs, mostRuns, mostCallsInARun, terms);
    }

    /** With one more exception in the contract; see {@link Sequence#compare}. */
    public Calls<S> throwing(Class<? extends Throwable> exception) {
        return under(terms.throwing(exception));
    }

    /**
     * With the drawn arguments of a method fitted to the object that gets the call, so that an index can lie inside it.
     * The function is given the model's object, and must not change it.
     */
    public <R> Calls<S> fitting(Class<R> type, String name, BiFunction<R, List<Object>, List<Object>> fit) {
        return under(terms.fitting(named(type, name), (receiver, drawn) -> fit.apply(type.cast(receiver), drawn)));
    }

    /** With a last call of this method, which takes no arguments, on each object of its type, the newest first. */
    public Calls<S> endingWith(Class<?> type, String name) {
        Method observer = named(type, name);
        if (observer.getParameterCount() > 0) {
            throw new IllegalArgumentException("A sequence cannot end with " + name + ", which takes arguments");
        }
        return under(terms.endingWith(observer));
    }

    private Calls<S> under(Terms other) {
        return new Calls<>(api, methods, inputs, length, repeats, other);
    }

    private static Method named(Class<?> type, String name) {
        List<Method> found = Types.methodsOf(type).stream()
                .filter(method -> method.getName().equals(name))
                .toList();
        if (found.size() != 1) {
            throw new IllegalArgumentException(type.getName() + " must have exactly one method " + name);
        }
        return found.get(0);
    }

    @Override
    public Sequence<S> draw(Choices choices) {
        List<Method> makers = methods.stream()
                .filter(method ->
                        method.getDeclaringClass().isAssignableFrom(api) && Types.isObject(method.getReturnType()))
                .toList();
        List<Sequence.Step> steps = new ArrayList<>();
        Sequence.Step starter = makers.isEmpty() ? null : step(choices.pick(makers), choices);
        choices.list(1, length, c -> {
                    Method method = c.pick(methods);
                    return c.list(1, repeats, again -> step(method, again));
                })
                .forEach(steps::addAll);
        return new Sequence<>(starter, steps, terms);
    }

    private Sequence.Step step(Method method, Choices choices) {
        int receiver =
                method.getDeclaringClass().isAssignableFrom(api) && !returned(api) ? 0 : choices.between(0, LAST_LABEL);
        List<Object> arguments = new ArrayList<>();
        for (int i = 0; i < method.getParameterCount(); i++) {
            arguments.add(
                    Types.isObject(method.getParameterTypes()[i])
                            ? (Object) choices.between(0, LAST_LABEL)
                            : inputs.draw(method.getGenericParameterTypes()[i], choices));
        }
        int label = Types.isObject(method.getReturnType()) ? choices.between(0, LAST_LABEL) : 0;
        return new Sequence.Step(method, receiver, arguments, label);
    }

    private boolean returned(Class<?> type) {
        return methods.stream().anyMatch(method -> method.getReturnType() == type);
    }
}
