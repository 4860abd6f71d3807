package bitgrade.authoring;

import bitgrade.authoring.content.Types;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls that {@link Calls} generated, to be made on a model and then on a solution. */
public final class Sequence<S> {
    /**
     * The receiver, and each argument that is an object, is a label: it stands for the newest object of the type with
     * that label, or else for the newest. So a step that nothing refers to can be dropped without changing the others.
     *
     * @param label of the object that the call returns
     */
    record Step(Method method, int receiver, List<Object> arguments, int label) {}

    private record Expected(
            Invocation call,
            Invocation.Result result,
            @Nullable Class<?> exception) {}

    private final @Nullable Step starter;
    private final List<Step> steps;
    private final Terms terms;

    /** The starter is made only if a step needs an object before there is one. */
    Sequence(@Nullable Step starter, List<Step> steps, Terms terms) {
        this.starter = starter;
        this.steps = steps;
        this.terms = terms;
    }

    /**
     * Fails at the first call that the solution answers otherwise than the model, which is usually the reference.
     *
     * <p>Where the model throws, the solution must throw the same kind, if that is an {@link IllegalArgumentException},
     * an {@link IllegalStateException}, in the method's {@code throws} clause or named by {@link Calls#throwing}. Any
     * other exception shows that the call is outside the contract, and ends the sequence.
     */
    public void compare(S solution, S model) {
        List<Object> objects = new ArrayList<>(List.of(solution));
        for (Expected expected : new Rehearsal(model).play()) {
            Invocation.Result actual = expected.call.make(objects);
            if (expected.exception != null
                    ? !expected.exception.isInstance(actual.thrown())
                    : !expected.call.agree(expected.result, actual)) {
                throw new AssertionError();
            }
        }
    }

    /** The whole sequence on the model, which settles what each call is and what it should give. */
    private final class Rehearsal {
        private final List<Object> objects = new ArrayList<>();
        private final List<Integer> labels = new ArrayList<>(List.of(0));
        private final List<Expected> script = new ArrayList<>();
        private boolean leftTheContract;

        Rehearsal(Object model) {
            objects.add(model);
        }

        List<Expected> play() {
            for (Step step : steps) {
                if (starter != null && objects.size() == 1 && !canMake(step)) {
                    take(starter);
                }
                take(step);
            }
            Method observer = terms.observer();
            for (int place = objects.size() - 1; place >= 0; place--) {
                if (observer != null
                        && !leftTheContract
                        && observer.getDeclaringClass().isInstance(objects.get(place))) {
                    make(new Invocation(observer, place, List.of()), 0);
                }
            }
            return script;
        }

        private boolean canMake(Step step) {
            return Stream.concat(
                            Stream.of(step.method.getDeclaringClass()),
                            Stream.of(step.method.getParameterTypes()).filter(Types::isObject))
                    .allMatch(type -> objects.stream().anyMatch(type::isInstance));
        }

        private void take(Step step) {
            if (leftTheContract || !canMake(step)) {
                return;
            }
            int receiver = placeOf(step.method.getDeclaringClass(), step.receiver);
            List<Object> arguments = new ArrayList<>(terms.fitted(step.method, objects.get(receiver), step.arguments));
            Class<?>[] types = step.method.getParameterTypes();
            for (int i = 0; i < types.length; i++) {
                if (Types.isObject(types[i])) {
                    arguments.set(i, placeOf(types[i], (Integer) arguments.get(i)));
                }
            }
            make(new Invocation(step.method, receiver, arguments), step.label);
        }

        private void make(Invocation call, int label) {
            Invocation.Result result = call.make(objects);
            if (labels.size() < objects.size()) {
                labels.add(label);
            }
            Throwable thrown = result.thrown();
            Class<?> promised = thrown == null ? null : terms.promised(call.method(), thrown);
            leftTheContract = thrown != null && promised == null;
            if (!leftTheContract) {
                script.add(new Expected(call, result, promised));
            }
        }

        private int placeOf(Class<?> type, int label) {
            int newest = -1;
            int labelled = -1;
            for (int place = 0; place < objects.size(); place++) {
                if (type.isInstance(objects.get(place))) {
                    newest = place;
                    labelled = labels.get(place) == label ? place : labelled;
                }
            }
            return labelled >= 0 ? labelled : newest;
        }
    }
}
