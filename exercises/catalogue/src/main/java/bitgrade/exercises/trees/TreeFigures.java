package bitgrade.exercises.trees;

import bitgrade.api.Count;
import bitgrade.api.Tree;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Sets a student's tree beside a right one. The captions are {@code figure.yours} and {@code figure.right}, or with
 * weights {@code figure.yourCost} and {@code figure.leastCost}.
 */
public final class TreeFigures {
    private TreeFigures() {}

    /** Where just one tree is right: the first place where the two differ is marked in both. */
    public static List<Figure> compared(FailedCall<?> call) {
        Optional<Tree> right = call.expected(Tree.class);
        Optional<Tree> yours = call.actual(Tree.class);
        if (right.isEmpty()) {
            return List.of();
        }
        List<Tree> parting =
                yours.map(tree -> firstDifference(tree, right.get())).orElse(List.of());
        TreeDrawing drawing = TreeDrawing.marking(parting);
        List<Figure> figures = new ArrayList<>();
        yours.ifPresent(tree -> figures.add(drawing.of(tree).captioned("figure.yours")));
        figures.add(drawing.of(right.get()).captioned("figure.right"));
        return figures;
    }

    /** Where any tree of least cost is right: shapes may differ, so the marks are on leaves. */
    public static List<Figure> weighed(FailedCall<?> call, List<Count> counts, boolean ordered) {
        Optional<Tree> right = call.expected(Tree.class);
        Optional<Tree> yours = call.actual(Tree.class);
        if (right.isEmpty()) {
            return List.of();
        }
        Map<Integer, Integer> weights = counts.stream().collect(Collectors.toMap(Count::symbol, Count::count));
        Set<Integer> blamed =
                yours.map(tree -> blamed(tree, right.get(), weights, ordered)).orElse(Set.of());
        TreeDrawing drawing = TreeDrawing.markingSymbols(blamed).weighing(weights);
        List<Figure> figures = new ArrayList<>();
        yours.ifPresent(
                tree -> figures.add(drawing.of(tree).captioned("figure.yourCost", TreeJudge.cost(tree, weights))));
        figures.add(drawing.of(right.get()).captioned("figure.leastCost", TreeJudge.cost(right.get(), weights)));
        return figures;
    }

    /** The symbols that are missing, foreign or repeated; or else two out of order; or else the costliest. */
    private static Set<Integer> blamed(Tree yours, Tree right, Map<Integer, Integer> weights, boolean ordered) {
        List<Integer> found = Leaves.symbols(yours);
        List<Integer> wanted = Leaves.symbols(right);
        Map<Integer, Integer> surplus = new HashMap<>();
        found.forEach(symbol -> surplus.merge(symbol, 1, Integer::sum));
        wanted.forEach(symbol -> surplus.merge(symbol, -1, Integer::sum));
        surplus.values().removeIf(Predicate.isEqual(0));
        if (!surplus.isEmpty()) {
            return surplus.keySet();
        }
        for (int place = 0; ordered && place < found.size(); place++) {
            if (!found.get(place).equals(wanted.get(place))) {
                return Set.of(found.get(place), wanted.get(place));
            }
        }
        Map<Integer, Integer> depths =
                Leaves.of(right).stream().collect(Collectors.toMap(Leaves.Placed::symbol, Leaves.Placed::depth));
        return Leaves.of(yours).stream()
                .max(Comparator.comparingLong(leaf -> (long) weights.getOrDefault(leaf.symbol(), 0)
                        * (leaf.depth() - depths.getOrDefault(leaf.symbol(), 0))))
                .map(leaf -> Set.of(leaf.symbol()))
                .orElseThrow();
    }

    /** The two subtrees at the first place that differs, or none. */
    private static List<Tree> firstDifference(Tree one, Tree other) {
        if (one instanceof Tree.Node first && other instanceof Tree.Node second) {
            List<Tree> left = firstDifference(first.left(), second.left());
            return left.isEmpty() ? firstDifference(first.right(), second.right()) : left;
        }
        return one.equals(other) ? List.of() : List.of(one, other);
    }
}
