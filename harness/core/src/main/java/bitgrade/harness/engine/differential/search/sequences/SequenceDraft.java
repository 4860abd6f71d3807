package bitgrade.harness.engine.differential.search.sequences;

import bitgrade.authoring.Inputs;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.values.Dice;
import bitgrade.harness.engine.differential.search.values.Theme;
import bitgrade.harness.engine.differential.search.values.ValueTrees;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sequence in the making. Each call that is added brings the objects that it needs, and observers of what it did. */
final class SequenceDraft {
    static final int MOST_STEPS = 330;
    private static final int SLOTS_FOR_A_RESULT = 4;
    private static final int DEEPEST = 4;
    static final int USUAL_RUN = 12;

    /** No allowed operation makes an object of some type. */
    static final class NoMaker extends RuntimeException {
        NoMaker() {
            super(null, null, false, false);
        }
    }

    private final SearchSpace space;
    private final List<Operation> allowed;
    private final Dice dice;
    private final List<Step> steps;
    private final Theme theme;
    private final List<Operation> observers;

    /** The same after each change; none in some sequences, as it may itself empty a container. */
    private final @Nullable Operation observer;

    private int nextSlot;

    SequenceDraft(SearchSpace space, List<Operation> allowed, Dice dice, List<Step> start) {
        this.space = space;
        this.allowed = allowed;
        this.dice = dice;
        theme = new Theme(dice, space.vocabulary());
        observers = allowed.stream()
                .filter(each -> !each.isVoid()
                        && !Members.isHashCode(each)
                        && (each.member().needsReceiver() || !each.givesObjects()))
                .toList();
        observer = observers.isEmpty() || dice.percent(35) ? null : dice.pick(observers);
        steps = new ArrayList<>(start);
        reserve(start);
    }

    List<Step> steps() {
        return steps;
    }

    /** Keeps the slots of these steps free, as they are to follow. */
    void reserve(List<Step> later) {
        nextSlot =
                Math.max(nextSlot, later.stream().mapToInt(Step::result).max().orElse(0) + SLOTS_FOR_A_RESULT);
    }

    Step last() {
        return steps.get(steps.size() - 1);
    }

    void run(Operation operation, int times) {
        int receiver = 0;
        for (int i = 0; i < times && steps.size() < MOST_STEPS; i++) {
            call(operation, receiver, 0);
            receiver = last().receiver();
            if (space.isStateful()
                    && observer != null
                    && (times <= USUAL_RUN || i % USUAL_RUN == 0)
                    && (operation.isVoid() || !operation.equals(observer))) {
                observe(last(), observer);
            }
        }
    }

    /** Looks at the last objects in every way, and then perhaps drains them. */
    void finish() {
        Step end = last();
        int changes = steps.size();
        for (Operation each : space.isStateful() ? observers : List.<Operation>of()) {
            if (dice.percent(each.parameterTypes().length == 0 ? 85 : 35) && !each.equals(end.operation())) {
                observe(end, each);
                Step seen = last();
                observers.stream()
                        .filter(inner ->
                                seen.result() > 0 && inner.parameterTypes().length == 0 && inner.owner() != space.api())
                        .forEach(inner -> observe(seen, inner));
            }
        }
        for (int left = observer != null && changes > 3 && dice.percent(40) ? Math.min(changes, 2 * USUAL_RUN) : 0;
                left > 0;
                left--) {
            observe(end, Objects.requireNonNull(observer));
        }
    }

    private void observe(Step change, Operation how) {
        Class<?> made = change.resultType();
        if (made != null && how.member().needsReceiver() && how.owner().isAssignableFrom(made)) {
            int places = change.operation().method().getReturnType() == made ? 1 : SLOTS_FOR_A_RESULT;
            IntStream.range(0, places).forEach(place -> tryCall(how, change.result() + place));
        }
        boolean sameObject = how.owner() == change.operation().owner()
                && (change.operation().member().needsReceiver() || !how.member().needsReceiver());
        if (sameObject && (made == null || dice.percent(50))) {
            tryCall(how, change.receiver());
        } else if (!sameObject && made == null && how.owner() == space.api()) {
            tryCall(how, 0);
        }
    }

    private void tryCall(Operation operation, int receiver) {
        try {
            call(operation, receiver, 1);
        } catch (NoMaker impossible) {
            // Other observers may do.
        }
    }

    /** On the object in a slot, or for 0 on any that will do. */
    void call(Operation operation, int slot, int depth) {
        if (Members.isHashCode(operation)) {
            Operation equals = allowed.stream()
                    .filter(each -> Members.isEquals(each) && each.owner() == operation.owner())
                    .findFirst()
                    .orElseThrow(NoMaker::new);
            call(equals, slot, depth);
            for (int each : last().slots().toArray()) {
                steps.add(new Step(operation, each, 0, List.of()));
            }
            return;
        }
        boolean onSolution = operation.owner() == space.api()
                && !FacadeMember.isFacade(space.api())
                && (slotsOf(space.api()).isEmpty() || dice.percent(50));
        int receiver = !operation.member().needsReceiver()
                ? 0
                : slot > 0 ? slot : onSolution ? 0 : objectOf(operation.owner(), 5, depth);
        List<@Nullable Object> arguments = new ArrayList<>();
        List<Step> valid = space.validCalls(operation);
        Step model = valid.isEmpty() || !dice.percent(operation.givesObjects() ? 60 : 25) ? null : dice.pick(valid);
        for (Type type : space.parametersOf(operation)) {
            boolean objects = ObjectHandle.heldIn(type) != null;
            arguments.add(
                    Members.isMain(operation)
                            ? dice.pick(space.scripts())
                            : Members.isEquals(operation)
                                    ? counterpart(operation, receiver, depth)
                                    : model != null && !objects
                                            ? model.arguments().get(arguments.size())
                                            : argument(type, depth));
        }
        steps.add(new Step(operation, receiver, operation.givesObjects() ? newSlot() : 0, arguments));
    }

    /** Often an object made in the same way, which equals must not tell apart. */
    private @Nullable Object counterpart(Operation equals, int receiver, int depth) {
        if (dice.percent(15)) {
            return dice.percent(50) ? null : "text";
        }
        if (receiver == 0 || steps.size() > USUAL_RUN || dice.percent(50)) {
            return new ObjectHandle(objectOf(equals.owner(), 60, depth));
        }
        int offset = nextSlot;
        List.copyOf(steps).forEach(step -> steps.add(step.renumbered(slot -> slot + offset, step.result() + offset)));
        nextSlot += offset;
        return new ObjectHandle(receiver + offset);
    }

    @Nullable
    Object argument(Type type, int depth) {
        Class<?> held = ObjectHandle.heldIn(type);
        Object drawn = (held == null ? Inputs.byType() : withHandles(held, depth)).draw(type, dice.choices());
        return drawn == null
                ? null
                : ValueTrees.isLeaf(drawn) && dice.percent(25) ? earlier(drawn) : theme.apply(drawn);
    }

    @SuppressWarnings("unchecked") // A handle stands for the object.
    private Inputs withHandles(Class<?> type, int depth) {
        return Inputs.byType().with((Class<Object>) type, choices -> new ObjectHandle(objectOf(type, 60, depth)));
    }

    /** A key that has been put is worth asking for. */
    private Object earlier(Object sample) {
        List<Object> alike = steps.stream()
                .flatMap(step -> ValueTrees.leaves(step.arguments()).stream())
                .filter(leaf -> leaf.getClass() == sample.getClass() && !(leaf instanceof ObjectHandle))
                .toList();
        return alike.isEmpty() ? theme.apply(sample) : dice.pick(alike);
    }

    private int objectOf(Class<?> type, int percentNew, int depth) {
        List<Integer> slots = slotsOf(type);
        List<Operation> makers = allowed.stream()
                .filter(each -> ObjectHandle.heldIn(each.method().getGenericReturnType()) == type)
                .filter(each -> each.owner() != type
                        || !each.member().needsReceiver()
                        || (type == space.api() && !FacadeMember.isFacade(type)))
                .filter(each -> depth < 2
                        || space.parametersOf(each).stream()
                                .noneMatch(parameter -> ObjectHandle.heldIn(parameter) == type))
                .toList();
        if (!slots.isEmpty()
                && (makers.isEmpty() || depth >= DEEPEST || steps.size() > MOST_STEPS || !dice.percent(percentNew))) {
            return dice.percent(70) ? slots.get(slots.size() - 1) : dice.pick(slots);
        }
        if (makers.isEmpty() || depth > 2 * DEEPEST) {
            throw new NoMaker();
        }
        call(dice.pick(makers), 0, depth + 1);
        // A builder is of little use before it is told something.
        List<Operation> setters = allowed.stream()
                .filter(each -> type != space.api()
                        && each.owner() == type
                        && each.member().needsReceiver()
                        && each.method().getReturnType() == type)
                .toList();
        for (int left = setters.isEmpty() || depth >= DEEPEST ? 0 : dice.below(4); left > 0; left--) {
            call(dice.pick(setters), last().result(), DEEPEST);
        }
        return last().result();
    }

    private List<Integer> slotsOf(Class<?> type) {
        return steps.stream()
                .filter(step -> step.result() > 0 && type.isAssignableFrom(Objects.requireNonNull(step.resultType())))
                .map(Step::result)
                .toList();
    }

    private int newSlot() {
        nextSlot += SLOTS_FOR_A_RESULT;
        return nextSlot - SLOTS_FOR_A_RESULT;
    }
}
