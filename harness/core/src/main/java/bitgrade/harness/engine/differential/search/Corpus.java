package bitgrade.harness.engine.differential.search;

import bitgrade.harness.engine.differential.search.play.Play;
import bitgrade.harness.engine.differential.search.sequences.SearchSpace;
import bitgrade.worker.wire.Operation;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The plays that are worth keeping: each reached a feature first, or was asked for. */
final class Corpus {
    /** Beyond this, a play stays only if no shorter ones have all its features. */
    private static final int CALLS_WITHOUT_PRUNING = 2500;

    private final SearchSpace space;
    private final Map<List<ByteBuffer>, Play> plays = new LinkedHashMap<>();
    private final Set<List<ByteBuffer>> required = new HashSet<>();
    private final Map<Operation, BitSet> features = new HashMap<>();
    private final Map<Operation, List<Play>> byOperation = new HashMap<>();

    Corpus(SearchSpace space) {
        this.space = space;
    }

    /** Returns whether it was kept. */
    boolean offer(Play play) {
        boolean novel = addsTo(features, play);
        if (novel) {
            add(play);
        }
        return novel;
    }

    void require(Play play) {
        if (!play.calls().isEmpty()) {
            addsTo(features, play);
            required.add(play.key());
            add(play);
        }
    }

    List<Play> calling(Operation operation) {
        return byOperation.getOrDefault(operation, List.of());
    }

    /** The shortest first. */
    List<Play> pruned() {
        List<Play> all = plays.values().stream()
                .sorted(Comparator.comparingInt(Play::bytes))
                .toList();
        if (all.stream().mapToInt(play -> play.calls().size()).sum() <= CALLS_WITHOUT_PRUNING) {
            return all;
        }
        Map<Operation, BitSet> covered = new HashMap<>();
        return all.stream()
                .filter(play -> addsTo(covered, play) || required.contains(play.key()))
                .toList();
    }

    private void add(Play play) {
        if (plays.putIfAbsent(play.key(), play) == null) {
            play.features()
                    .keySet()
                    .forEach(operation -> byOperation
                            .computeIfAbsent(operation, first -> new ArrayList<>())
                            .add(play));
            space.learn(play);
        }
    }

    private static boolean addsTo(Map<Operation, BitSet> known, Play play) {
        boolean novel = false;
        for (Map.Entry<Operation, BitSet> each : play.features().entrySet()) {
            BitSet seen = known.computeIfAbsent(each.getKey(), first -> new BitSet());
            int before = seen.cardinality();
            seen.or(each.getValue());
            novel |= seen.cardinality() > before;
        }
        return novel;
    }
}
