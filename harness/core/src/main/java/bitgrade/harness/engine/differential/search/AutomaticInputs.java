package bitgrade.harness.engine.differential.search;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.content.AutomaticTrial;
import bitgrade.harness.engine.differential.search.play.Play;
import bitgrade.harness.engine.differential.search.play.Player;
import bitgrade.harness.engine.differential.search.play.ProbedReference;
import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.sequences.SearchSpace;
import bitgrade.harness.engine.differential.search.sequences.SequenceShrinker;
import bitgrade.worker.wire.Operation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The cases of the automatic checks of one exercise: those that the search found, and more that are drawn. */
public final class AutomaticInputs {
    private final SearchSpace space;
    private final SearchResult found;
    private final Player player;
    private final List<Play> corpus;
    private final Map<String, List<CallSequence>> made = new HashMap<>();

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

    /** Those with the smallest arguments first. */
    public synchronized List<CallSequence> casesOf(String member, long seed) {
        return made.computeIfAbsent(member + " " + seed, key -> make(member, seed));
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

    private List<CallSequence> make(String member, long seed) {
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
        return new MemberCases(space, player, allowed, targets).make(corpus, member.hashCode(), seed);
    }
}
