package bitgrade.exercises.trees;

import bitgrade.api.Count;
import bitgrade.api.Tree;
import bitgrade.authoring.Wrong;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Judges a tree that should hold the symbols of some counts, whatever its tie-breaks.
 *
 * <p>An exercise words the reasons that its checks can give in its own messages.
 */
public final class TreeJudge {
    private TreeJudge() {}

    /** Each symbol has one leaf; or else {@code wrong.foreign}, {@code wrong.repeated} or {@code wrong.missing}. */
    public static void requireSymbols(Tree tree, List<Count> counts) {
        Set<Integer> wanted = counts.stream().map(Count::symbol).collect(Collectors.toSet());
        Set<Integer> seen = new HashSet<>();
        for (int symbol : Leaves.symbols(tree)) {
            Wrong.unless(wanted.contains(symbol), "wrong.foreign", symbol);
            Wrong.unless(seen.add(symbol), "wrong.repeated", symbol);
        }
        for (Count count : counts) {
            Wrong.unless(seen.contains(count.symbol()), "wrong.missing", count.symbol());
        }
    }

    /** As {@link #requireSymbols}, and the leaves keep the order of the counts; or else {@code wrong.order}. */
    public static void requireOrder(Tree tree, List<Count> counts) {
        requireSymbols(tree, counts);
        List<Integer> found = Leaves.symbols(tree);
        for (int place = 0; place < counts.size(); place++) {
            int wanted = counts.get(place).symbol();
            Wrong.unless(found.get(place) == wanted, "wrong.order", found.get(place), wanted);
        }
    }

    /** As {@link #requireSymbols}, and the tree costs no more than {@code best}; or else {@code wrong.cost}. */
    public static void requireLeastCost(Tree tree, Tree best, List<Count> counts) {
        requireSymbols(tree, counts);
        Map<Integer, Integer> weights = counts.stream().collect(Collectors.toMap(Count::symbol, Count::count));
        long cost = cost(tree, weights);
        long least = cost(best, weights);
        Wrong.unless(cost <= least, "wrong.cost", cost, least);
    }

    static long cost(Tree tree, Map<Integer, Integer> weights) {
        return Leaves.of(tree).stream()
                .mapToLong(leaf -> (long) leaf.depth() * weights.getOrDefault(leaf.symbol(), 0))
                .sum();
    }
}
