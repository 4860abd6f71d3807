package bitgrade.exercises.trees;

import bitgrade.api.Tree;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Figure.Node;
import bitgrade.exercises.steps.StepTable;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Draws a code tree. A leaf shows its symbol, its code and its depth, or weight × depth if there are weights. */
public final class TreeDrawing {
    private static final int LONGEST_CODE = 18;

    private record Drawn(Node node, long weight) {}

    private final Predicate<Tree> marked;
    private final Map<Integer, Integer> weights;

    private TreeDrawing(Predicate<Tree> marked, Map<Integer, Integer> weights) {
        this.marked = marked;
        this.weights = weights;
    }

    /** Marks these very subtrees, and not others that are equal to them. */
    public static TreeDrawing marking(List<Tree> subtrees) {
        Set<Tree> same = Collections.newSetFromMap(new IdentityHashMap<>());
        same.addAll(subtrees);
        return new TreeDrawing(same::contains, Map.of());
    }

    public static TreeDrawing markingSymbols(Set<Integer> symbols) {
        return new TreeDrawing(tree -> tree instanceof Tree.Leaf leaf && symbols.contains(leaf.symbol()), Map.of());
    }

    public TreeDrawing weighing(Map<Integer, Integer> bySymbol) {
        return new TreeDrawing(marked, bySymbol);
    }

    public Figure of(Tree tree) {
        return Figure.tree(draw(tree, "", 0).node());
    }

    private Drawn draw(Tree tree, String code, int depth) {
        if (tree instanceof Tree.Node fork) {
            String start = code.length() < LONGEST_CODE ? code : "…" + code.substring(2);
            Drawn left = draw(fork.left(), start + "0", depth + 1);
            Drawn right = draw(fork.right(), start + "1", depth + 1);
            long weight = left.weight() + right.weight();
            String label = weights.isEmpty() ? "•" : "Σ" + weight;
            Node node = Node.of(label, left.node().by(0), right.node().by(1));
            return new Drawn(marked.test(tree) ? node.markedIf(true).noting(StepTable.bits(code)) : node, weight);
        }
        int symbol = ((Tree.Leaf) tree).symbol();
        int weight = weights.getOrDefault(symbol, 0);
        Node leaf =
                Node.of(symbol).noting(StepTable.bits(code), weights.isEmpty() ? "d=" + depth : weight + "×" + depth);
        return new Drawn(leaf.markedIf(marked.test(tree)), weight);
    }
}
