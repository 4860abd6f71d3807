package bitgrade.harness.engine.differential.search;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.content.AutomaticTrial;
import bitgrade.authoring.content.Values;
import bitgrade.worker.wire.Operation;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cases of the automatic checks of one exercise: those that the search found, and more that depend on the seed. */
public final class AutomaticInputs {
    private static final int SEEDED_CASES = 100;
    private static final int SEEDED_CALLS = 2500;
    private static final int TRIES_FOR_A_CASE = 4;
    private static final long EFFORT = 8_000_000;

    private final SearchSpace space;
    private final SearchResult found;
    private final Player player;
    private final List<Play> corpus;
    private final Map<String, List<List<byte[]>>> made = new HashMap<>();

    /** Searches, unless the result is in the cache. It needs a thread with a large stack. */
    public AutomaticInputs(Exercise exercise, Runnable beforeSearching) {
        SearchCache cache = new SearchCache(exercise);
        found = cache.find().orElseGet(() -> {
            beforeSearching.run();
            SearchResult result = new InputSearch(exercise).run();
            cache.keep(result);
            return result;
        });
        space = new SearchSpace(exercise);
        player = new Player(exercise, space.operations(), new ProbedReference(exercise), found.domain());
        corpus = found.cases().stream()
                .map(calls -> player.play(Step.allOf(space.operations(), calls)))
                .filter(play -> !play.calls().isEmpty())
                .toList();
        corpus.forEach(space::learn);
    }

    /** What the author should know, each a sentence that goes on from the exercise's id. */
    public List<String> remarks() {
        return found.remarks();
    }

    /** Each as its calls, those with the smallest arguments first. */
    public synchronized List<List<byte[]>> casesOf(String member, long seed) {
        return made.computeIfAbsent(member + " " + seed, key -> make(member, new Dice(seed * 31 + member.hashCode())));
    }

    /** The valid part of each simpler sequence. */
    public Stream<List<byte[]>> simplerThan(List<byte[]> calls) {
        return SequenceShrinker.simplerThan(Step.allOf(space.operations(), calls))
                .map(steps -> play(steps).calls())
                .filter(valid -> !valid.isEmpty());
    }

    private synchronized Play play(List<Step> steps) {
        return player.play(steps);
    }

    private List<List<byte[]>> make(String member, Dice dice) {
        boolean all = member.equals(AutomaticTrial.ALL_MEMBERS);
        List<Operation> targets = all ? space.targets() : space.members().get(member);
        if (targets == null) {
            throw new IllegalArgumentException(space.api().getSimpleName() + " has no method " + member);
        }
        List<Operation> allowed = all
                ? space.callable()
                : Objects.requireNonNull(found.supports().get(member)).stream()
                        .mapToObj(space.operations().all()::get)
                        .toList();
        Map<List<ByteBuffer>, Play> cases = new LinkedHashMap<>();
        Consumer<Play> keep = play -> {
            if (all ? !play.calls().isEmpty() : play.callsAny(targets)) {
                cases.putIfAbsent(play.key(), play);
            }
        };
        corpus.stream()
                .filter(play -> all || play.callsAny(targets))
                .map(play -> allowed.containsAll(play.features().keySet())
                        ? play
                        : play(play.steps().stream()
                                .filter(step -> allowed.contains(step.operation()))
                                .toList()))
                .forEach(keep);
        List<Play> parents = List.copyOf(cases.values());
        SequenceGenerator generator = new SequenceGenerator(space, allowed, dice);
        long end = player.effort() + EFFORT;
        int calls = 0;
        for (int left = TRIES_FOR_A_CASE * SEEDED_CASES;
                left > 0
                        && cases.size() < parents.size() + SEEDED_CASES
                        && calls < SEEDED_CALLS
                        && player.effort() < end;
                left--) {
            Operation target = dice.pick(targets);
            Play play = play(
                    parents.isEmpty() || dice.percent(60)
                            ? generator.around(target)
                            : generator.mutate(dice.pick(parents), target));
            calls += play.calls().size();
            keep.accept(play);
        }
        List.copyOf(cases.values()).stream()
                .filter(play -> dice.percent(40))
                .map(this::withTexts)
                .forEach(keep);
        return cases.values().stream()
                .sorted(Comparator.comparingInt(play -> Integer.highestOneBit(
                        SequenceSizes.sizeOf(space.operations(), play.calls()) / (SequenceSizes.ALWAYS_SMALL + 1))))
                .map(Play::calls)
                .toList();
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
                : play(steps);
    }
}
