package bitgrade.harness.engine.differential.search;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.search.faults.FaultFinder;
import bitgrade.harness.engine.differential.search.play.Domain;
import bitgrade.harness.engine.differential.search.play.Play;
import bitgrade.harness.engine.differential.search.play.Player;
import bitgrade.harness.engine.differential.search.play.ProbedReference;
import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.sequences.KnownArguments;
import bitgrade.harness.engine.differential.search.sequences.SearchSpace;
import bitgrade.harness.engine.differential.search.sequences.SequenceGenerator;
import bitgrade.harness.engine.differential.search.values.Dice;
import bitgrade.harness.engine.differential.search.values.ValueTrees;
import bitgrade.harness.engine.differential.values.CallNotation;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches for the inputs that reach all of a reference. Its effort is counted in steps, so any machine finds the same. */
final class InputSearch {
    private static final long EFFORT = 40_000_000;
    private static final long EFFORT_FOR_ANY_OPERATION = 3_000_000;
    private static final int TRIES_WITHOUT_NEWS = 1500;
    private static final int FIRST_TRIES = 40;
    private static final int BUDGET_FACTOR = 20;
    private static final long BUDGET_AT_MOST = 80_000_000;
    private static final long STEPS_OF_A_RUNAWAY = 2_000_000;
    private static final int RUNAWAYS_IN_FULL = 3;
    private static final int HALVINGS = 6;
    private static final int SMALL = 20;

    private final SearchSpace space;
    private final ProbedReference reference;
    private final Domain domain = new Domain();
    private final Player player;
    private final Corpus corpus;
    private final Dice dice = new Dice(0);
    private final SequenceGenerator generator;
    private final Map<Operation, Map<Player.Rejection, Integer>> rejections = new HashMap<>();
    private final Map<Operation, List<byte[]>> runaways = new LinkedHashMap<>();

    InputSearch(Exercise exercise) {
        space = new SearchSpace(exercise);
        reference = new ProbedReference(exercise);
        player = new Player(exercise, space.operations(), reference, domain);
        corpus = new Corpus(space);
        generator = new SequenceGenerator(space, space.callable(), dice);
        player.listen(this::noteRejection);
    }

    SearchResult run() {
        List<Operation> targets = space.targets();
        targets.forEach(this::calibrate);
        targets.forEach(this::tryKnownArguments);
        leaveOutChance();
        // Twice, as one operation may need the objects that another has only just learnt to make.
        for (int round = 0; round < 2; round++) {
            targets.forEach(target -> explore(target, Math.max(EFFORT_FOR_ANY_OPERATION, EFFORT / targets.size()) / 2));
        }
        new MutantSearch(space, player, corpus).run(reference, generator, dice);
        List<String> remarks = new ArrayList<>(runawayRemarks());
        targets.forEach(new LargeInputSearch(space, player, generator, corpus, dice)::run);
        long end = player.effort() + EFFORT;
        new FaultFinder(
                        space,
                        player,
                        reference,
                        corpus.pruned().stream().map(Play::calls).toList())
                .all(Integer.MAX_VALUE)
                .takeWhile(shown -> player.effort() < end)
                .forEach(shown -> corpus.require(shown.play()));
        leaveOutChance();
        domain.random.stream()
                .mapToObj(space.operations().all()::get)
                .forEach(
                        operation -> remarks.add(
                                "the answers of " + nameOf(operation)
                                        + " are left to chance, so they are not compared. Write a check that says what must hold of them."));
        return new SearchResult(
                domain, corpus.pruned().stream().map(Play::calls).toList(), supports(), remarks);
    }

    /** Finds out whether an operation always needs many steps, or always overflows. */
    private void calibrate(Operation target) {
        for (int attempt = 0; attempt < 4; attempt++) {
            rejections.clear();
            long end = player.effort() + EFFORT_FOR_ANY_OPERATION;
            int valid = 0;
            for (Iterator<List<Step>> tries = Stream.concat(
                                    new KnownArguments(space, target)
                                            .required().limit(3).toList().stream()
                                                    .map(given -> generator.with(target, given)),
                                    Stream.generate(() -> generator.around(target)))
                            .limit(FIRST_TRIES)
                            .iterator();
                    tries.hasNext() && player.effort() < end; ) {
                Play play = player.play(tries.next());
                corpus.offer(play);
                valid += play.callsAny(List.of(target)) ? 1 : 0;
            }
            Map<Player.Rejection, Integer> counts = rejections.getOrDefault(target, Map.of());
            if (counts.getOrDefault(Player.Rejection.OVERFLOW, 0) > 4 * valid) {
                domain.wrapping.set(space.operations().all().indexOf(target));
            } else if (valid == 0
                    && rejections.values().stream().anyMatch(each -> each.containsKey(Player.Rejection.RUNAWAY))
                    && domain.budget < BUDGET_AT_MOST) {
                domain.budget *= BUDGET_FACTOR;
                runaways.clear();
            } else {
                return;
            }
        }
    }

    private void tryKnownArguments(Operation target) {
        KnownArguments known = new KnownArguments(space, target);
        long end = player.effort() + EFFORT;
        for (Map<Integer, @Nullable Object> given : known.required().toList()) {
            // The other arguments, and the object that is called, may not be valid at the first try.
            Stream.generate(() -> player.play(generator.with(target, given)))
                    .limit(
                            player.effort() < end
                                    ? target.involvesHandles() || given.size() < target.parameterTypes().length ? 3 : 1
                                    : 0)
                    .filter(play -> play.callsAny(List.of(target)))
                    .findFirst()
                    .ifPresent(corpus::require);
        }
        long later = player.effort() + EFFORT_FOR_ANY_OPERATION;
        known.likely().toList().stream()
                .takeWhile(given -> player.effort() < later)
                .forEach(given -> corpus.offer(player.play(generator.with(target, given))));
    }

    private void explore(Operation target, long effort) {
        long end = player.effort() + effort;
        for (int stale = 0; stale < TRIES_WITHOUT_NEWS && player.effort() < end && !Members.isMain(target); stale++) {
            // Where many inputs run away, they must not use up the effort.
            player.economise(
                    rejections.getOrDefault(target, Map.of()).getOrDefault(Player.Rejection.RUNAWAY, 0)
                                            > RUNAWAYS_IN_FULL
                                    && dice.percent(98)
                            ? HALVINGS
                            : 0);
            List<Play> parents = corpus.calling(target);
            List<Step> steps = parents.isEmpty() || dice.percent(25)
                    ? generator.around(target)
                    : generator.mutate(
                            parents.get(Math.max(dice.below(parents.size()), dice.below(parents.size()))), target);
            stale = corpus.offer(player.play(steps)) ? 0 : stale;
        }
        player.economise(0);
    }

    /** Until none is left, as a constructor may be blamed for more than it does. */
    private void leaveOutChance() {
        List<Operation> all = space.operations().all();
        for (int known = -1; known < domain.random.cardinality(); ) {
            known = domain.random.cardinality();
            List<Play> plays = corpus.pruned().stream()
                    .map(play -> domain.random.isEmpty() ? play : player.play(play.steps()))
                    .toList();
            new ChanceFinder(space).in(plays).forEach(operation -> domain.random.set(all.indexOf(operation)));
        }
    }

    private Map<String, BitSet> supports() {
        Map<String, BitSet> supports = new TreeMap<>();
        SupportFinder finder = new SupportFinder(space, player, reference.linesAt(place -> true));
        space.members().forEach((name, member) -> {
            BitSet places = new BitSet();
            (space.isStateful() && FacadeMember.isFacade(space.api())
                            ? finder.of(member)
                            : space.callable().stream()
                                    .filter(each -> space.isStateful()
                                            || member.contains(each)
                                            || each.givesObjects()
                                            || (Members.isEquals(each)
                                                    && member.stream().anyMatch(Members::isHashCode)))
                                    .toList())
                    .forEach(operation -> places.set(space.operations().all().indexOf(operation)));
            supports.put(name, places);
        });
        return supports;
    }

    private void noteRejection(Operation operation, Player.Rejection why, List<byte[]> calls) {
        rejections
                .computeIfAbsent(operation, first -> new EnumMap<>(Player.Rejection.class))
                .merge(why, 1, Integer::sum);
        // That large numbers take long is no news.
        if (why == Player.Rejection.RUNAWAY
                && Step.allOf(space.operations(), calls).stream()
                        .flatMap(step -> ValueTrees.leaves(step.arguments()).stream())
                        .allMatch(leaf -> ValueTrees.sizeOf(leaf) <= SMALL)) {
            runaways.merge(
                    operation,
                    calls,
                    BinaryOperator.minBy(Comparator.comparingInt(
                            each -> each.stream().mapToInt(call -> call.length).sum())));
        }
    }

    /** Of those operations whose simplest runaway does not finish with far more steps either. */
    private List<String> runawayRemarks() {
        long budget = Math.max(domain.budget, STEPS_OF_A_RUNAWAY);
        CallNotation notation = new CallNotation(space.operations());
        return runaways.values().stream()
                .filter(calls -> reference
                        .run(
                                Player.target(space.exercise(), 0),
                                calls.stream()
                                        .map(call -> new Call(call, budget, Player.ANSWER_LIMIT))
                                        .toList())
                        .stream()
                        .anyMatch(reply -> !reply.outcome().letsBatchGoOn()))
                .map(calls -> "the reference runs away on "
                        + Excerpts.ends(calls.stream().map(notation::brief).collect(Collectors.joining("; ")))
                        + ", so such inputs are dropped. Mend it, or if they are not valid, say so with an assert.")
                .toList();
    }

    private static String nameOf(Operation operation) {
        return Operations.nameOf(operation.owner(), operation.method());
    }
}
