package bitgrade.harness.engine.differential.search;

import bitgrade.authoring.content.Values;
import bitgrade.harness.engine.differential.cases.CaseKind;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.search.play.Play;
import bitgrade.harness.engine.differential.search.play.Player;
import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.sequences.SearchSpace;
import bitgrade.harness.engine.differential.search.sequences.SequenceGenerator;
import bitgrade.harness.engine.differential.search.sequences.SequenceSizes;
import bitgrade.harness.engine.differential.search.values.Dice;
import bitgrade.harness.engine.differential.search.values.ValueTrees;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * Makes the cases of one automatic check, and tells the typical ones from the edges.
 *
 * @param targets the operations that the check is about
 */
record MemberCases(SearchSpace space, Player player, List<Operation> allowed, List<Operation> targets) {
    private static final int DRAWN = 80;
    private static final int FRESH = 12;
    private static final int CALLS_FOR_A_CASE = 25;
    private static final int TRIES_FOR_A_CASE = 4;
    private static final long EFFORT_FOR_A_CASE = 80_000;
    private static final int FEWEST_TYPICAL = 8;
    private static final int LONGEST_TYPICAL = 40;
    private static final double LARGEST_TYPICAL = 1 << 20;
    private static final double COMMONEST_AT_MOST = 0.9;

    /** The number tells the check from others. */
    List<CallSequence> make(List<Play> corpus, int number, long seed) {
        List<Play> found = corpus.stream()
                .filter(this::triesTarget)
                .map(play -> allowed.containsAll(play.features().keySet())
                        ? play
                        : keeping(
                                play,
                                index ->
                                        allowed.contains(play.steps().get(index).operation())))
                .filter(this::triesTarget)
                .toList();
        Dice dice = new Dice(number);
        SequenceGenerator generator = new SequenceGenerator(space, allowed, dice);
        List<Play> drawn = draw(DRAWN, () -> generator.around(dice.pick(targets)));
        List<Play> changed =
                draw(found.isEmpty() ? 0 : DRAWN / 2, () -> generator.mutate(dice.pick(found), dice.pick(targets)));
        List<Play> all = Stream.of(found, drawn, changed).flatMap(List::stream).toList();

        Map<List<ByteBuffer>, CallSequence> cases = new LinkedHashMap<>();
        BiConsumer<Play, CaseKind> keep =
                (play, kind) -> cases.putIfAbsent(play.key(), new CallSequence(play.calls(), true, kind));
        typicalAmong(drawn, found, all)
                .forEach(play -> keep.accept(dice.percent(30) ? withTexts(play) : play, CaseKind.TYPICAL));
        all.forEach(play -> keep.accept(play, CaseKind.EDGE));
        all.stream()
                .filter(play -> dice.percent(30))
                .map(this::withTexts)
                .forEach(play -> keep.accept(play, CaseKind.EDGE));
        Dice seeded = new Dice(~(seed * 31 + number));
        SequenceGenerator other = new SequenceGenerator(space, allowed, seeded);
        withoutEdges(draw(FRESH, () -> other.around(seeded.pick(targets))))
                .forEach(play -> keep.accept(play, CaseKind.FRESH));
        return cases.values().stream()
                .sorted(Comparator.comparingInt(each -> Integer.highestOneBit(
                        SequenceSizes.sizeOf(space.operations(), each.calls()) / (SequenceSizes.ALWAYS_SMALL + 1))))
                .toList();
    }

    /** Those drawn, less their edges. Where that would let a constant answer pass, the search's cases count too. */
    private List<Play> typicalAmong(List<Play> drawn, List<Play> found, List<Play> all) {
        List<Play> typical = new ArrayList<>(withoutEdges(drawn));
        if (typical.size() < FEWEST_TYPICAL || commonestShare(typical) > COMMONEST_AT_MOST) {
            typical.addAll(withoutEdges(found));
        }
        return typical.isEmpty() || commonestShare(typical) == 1 ? all : typical;
    }

    /** How often the most varied answers are their commonest one. */
    private double commonestShare(List<Play> plays) {
        boolean tells =
                targets.stream().anyMatch(each -> !each.isVoid() && !each.givesObjects() && !Members.isHashCode(each));
        Map<Operation, Map<ByteBuffer, Integer>> counts = new HashMap<>();
        for (Play play : plays) {
            for (int i = 0; i < play.steps().size(); i++) {
                Operation operation = play.steps().get(i).operation();
                Reply reply = play.replies().get(i);
                if (!operation.givesObjects() && (!tells || targets.contains(operation))) {
                    counts.computeIfAbsent(operation, first -> new HashMap<>())
                            .merge(
                                    ByteBuffer.wrap(ArrayUtils.addAll(reply.answer(), reply.changedCall())),
                                    1,
                                    Integer::sum);
                }
            }
        }
        return counts.values().stream()
                .mapToDouble(each -> (double) Collections.max(each.values())
                        / each.values().stream().mapToInt(count -> count).sum())
                .min()
                .orElse(1);
    }

    private List<Play> withoutEdges(List<Play> plays) {
        return plays.stream()
                .map(play -> hasEdge(play) ? keeping(play, index -> !isEdge(play, index)) : play)
                .filter(play -> triesTarget(play) && !hasEdge(play))
                .toList();
    }

    private static boolean hasEdge(Play play) {
        return IntStream.range(0, play.steps().size()).anyMatch(index -> isEdge(play, index));
    }

    private static boolean isEdge(Play play, int index) {
        return play.replies().get(index).outcome() == CallOutcome.THREW
                || play.steps().get(index).arguments().stream().anyMatch(MemberCases::isEdge);
    }

    private static boolean isEdge(@Nullable Object argument) {
        if (argument instanceof Number number) {
            return number.doubleValue() <= 0;
        }
        return argument == null
                || ((argument instanceof String || ValueTrees.isSequence(argument))
                        && (ValueTrees.sizeOf(argument) == 0 || ValueTrees.sizeOf(argument) > LONGEST_TYPICAL))
                || ValueTrees.leaves(argument).stream()
                        .anyMatch(leaf ->
                                leaf instanceof Number number && Math.abs(number.doubleValue()) > LARGEST_TYPICAL);
    }

    private List<Play> draw(int count, Supplier<List<Step>> sequences) {
        Map<List<ByteBuffer>, Play> plays = new LinkedHashMap<>();
        long end = player.effort() + count * EFFORT_FOR_A_CASE;
        int calls = 0;
        for (int left = TRIES_FOR_A_CASE * count;
                left > 0 && plays.size() < count && calls < count * CALLS_FOR_A_CASE && player.effort() < end;
                left--) {
            Play play = player.play(sequences.get());
            calls += play.calls().size();
            if (triesTarget(play)) {
                plays.putIfAbsent(play.key(), play);
            }
        }
        return List.copyOf(plays.values());
    }

    private boolean triesTarget(Play play) {
        return play.callsAny(targets);
    }

    private Play keeping(Play play, IntPredicate kept) {
        return player.play(IntStream.range(0, play.steps().size())
                .filter(kept)
                .mapToObj(play.steps()::get)
                .toList());
    }

    /** The search gives type variables integers. */
    private Play withTexts(Play play) {
        List<Step> steps = new ArrayList<>(play.steps());
        steps.replaceAll(step -> {
            Step changed = step;
            for (int i = 0; i < step.arguments().size(); i++) {
                changed = changed.with(
                        i,
                        ValueTrees.withTexts(
                                step.arguments().get(i),
                                space.parametersOf(step.operation()).get(i)));
            }
            return changed;
        });
        return IntStream.range(0, steps.size())
                        .allMatch(i -> Values.equal(
                                steps.get(i).arguments(), play.steps().get(i).arguments()))
                ? play
                : player.play(steps);
    }
}
