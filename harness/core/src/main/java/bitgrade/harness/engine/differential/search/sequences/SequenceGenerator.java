package bitgrade.harness.engine.differential.search.sequences;

import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.search.play.Play;
import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.values.Dice;
import bitgrade.harness.engine.differential.search.values.ValueTrees;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes and changes sequences of calls. */
public final class SequenceGenerator {
    private static final int LONGEST_RUN = 140;

    private final SearchSpace space;
    private final List<Operation> allowed;
    private final Dice dice;
    private final ValueMutator values;

    public SequenceGenerator(SearchSpace space, List<Operation> allowed, Dice dice) {
        this.space = space;
        this.allowed = allowed;
        this.dice = dice;
        this.values = new ValueMutator(dice, space.vocabulary());
    }

    /** A fresh sequence that calls an operation. */
    public List<Step> around(Operation target) {
        return build(List.of(), draft -> {
            int length = !space.isStateful() ? 0 : dice.pick(List.of(0, 0, 1, 2, 3, 5, 8, SequenceDraft.USUAL_RUN));
            List<Operation> others = allowed.stream()
                    .filter(each -> isAction(each) && dice.percent(60))
                    .toList();
            for (int left = others.isEmpty() ? 0 : length; left > 0; left--) {
                draft.run(
                        dice.percent(20) ? target : dice.pick(others),
                        dice.percent(length > 2 ? 30 : 0) ? runLength() : 1);
            }
            draft.run(target, space.repeatsCalls() && dice.percent(15) ? dice.between(2, 4) : 1);
            draft.finish();
        });
    }

    /** A short sequence that calls an operation with some of its arguments given, by their indexes. */
    public List<Step> with(Operation target, Map<Integer, @Nullable Object> given) {
        return build(List.of(), draft -> {
            draft.call(target, 0, 0);
            given.forEach((index, value) ->
                    draft.steps().set(draft.steps().size() - 1, draft.last().with(index, value)));
            draft.finish();
        });
    }

    /** A sequence like one that was played, most often changed at a call of this operation. */
    public List<Step> mutate(Play play, Operation target) {
        List<Step> steps = play.steps();
        for (int changes = dice.pick(List.of(1, 1, 1, 2, 2, 3, 5)); changes > 0 && !steps.isEmpty(); changes--) {
            List<Step> before = steps;
            List<Integer> preferred = IntStream.range(0, before.size())
                    .filter(i -> !before.get(i).arguments().isEmpty()
                            && (before.get(i).operation().equals(target) || dice.percent(50)))
                    .boxed()
                    .toList();
            boolean reshapes = preferred.isEmpty() || (space.isStateful() && dice.percent(30));
            int at = reshapes ? dice.below(before.size()) : dice.pick(preferred);
            steps = build(before.subList(0, at), draft -> {
                draft.reserve(before);
                if (reshapes) {
                    reshape(draft, before.get(at), target);
                } else {
                    changeArgument(draft, before.get(at), play);
                }
                draft.steps().addAll(before.subList(at + 1, before.size()));
            });
        }
        return steps;
    }

    private List<Step> build(List<Step> start, Consumer<SequenceDraft> work) {
        SequenceDraft draft = new SequenceDraft(space, allowed, dice, start);
        try {
            work.accept(draft);
        } catch (SequenceDraft.NoMaker impossible) {
            return List.of();
        }
        return draft.steps().subList(0, Math.min(draft.steps().size(), SequenceDraft.MOST_STEPS));
    }

    /** Long enough, now and then, to pass a capacity that the reference mentions. */
    private int runLength() {
        List<BigDecimal> capacities = space.vocabulary().constants().stream()
                .filter(each -> each.doubleValue() > 2 && each.doubleValue() < LONGEST_RUN)
                .toList();
        if (dice.percent(80)) {
            return dice.between(2, dice.percent(80) ? SequenceDraft.USUAL_RUN / 2 : 2 * SequenceDraft.USUAL_RUN);
        }
        return capacities.isEmpty()
                ? dice.between(2, 3 * SequenceDraft.USUAL_RUN)
                : dice.pick(capacities).intValue() + dice.between(-1, 2);
    }

    private boolean isAction(Operation operation) {
        return !Members.isHashCode(operation)
                && !Members.isMain(operation)
                && (operation.owner() == space.api() || !FacadeMember.isFacade(space.api()))
                && (operation.member().needsReceiver()
                        || operation.member().type().equals(space.api().getSimpleName()));
    }

    private void changeArgument(SequenceDraft draft, Step step, Play play) {
        int index = dice.below(step.arguments().size());
        Object value = step.arguments().get(index);
        if (Members.isMain(step.operation()) || Members.isEquals(step.operation())) {
            draft.steps().add(step);
            return;
        }
        List<Object> alike = value == null || value instanceof ObjectHandle
                ? List.of()
                : play.steps().stream()
                        .flatMap(other -> Stream.concat(
                                other.arguments().stream(), ValueTrees.leaves(other.arguments()).stream()))
                        .filter(other ->
                                other != null && ValueTrees.isLeaf(other) && other.getClass() == value.getClass())
                        .map(Object.class::cast)
                        .toList();
        Object changed = alike.size() > 1 && dice.percent(15)
                ? dice.pick(alike)
                : values.mutate(
                        value,
                        draft.argument(space.parametersOf(step.operation()).get(index), 1),
                        play.comparisons());
        draft.steps().add(step.with(index, changed));
    }

    /** Drops a step, repeats it, or adds others after it. */
    private void reshape(SequenceDraft draft, Step step, Operation target) {
        if (dice.percent(25) && !draft.steps().isEmpty()) {
            return;
        }
        draft.steps().add(step);
        if (dice.percent(30) && step.result() == 0) {
            draft.steps().addAll(Collections.nCopies(dice.percent(70) ? 1 : runLength(), step));
        } else {
            List<Operation> actions = allowed.stream().filter(this::isAction).toList();
            draft.run(
                    actions.isEmpty() || dice.percent(30) ? target : dice.pick(actions),
                    dice.percent(80) ? 1 : runLength());
        }
    }
}
