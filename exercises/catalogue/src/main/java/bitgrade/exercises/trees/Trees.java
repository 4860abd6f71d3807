package bitgrade.exercises.trees;

import bitgrade.api.Tree;
import bitgrade.authoring.Choices;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** Makes trees. Unless a method says otherwise, their leaves read 0, 1, 2, … from left to right. */
public final class Trees {
    private Trees() {}

    public static Tree leaf(int symbol) {
        return new Tree.Leaf(symbol);
    }

    public static Tree node(Tree left, Tree right) {
        return new Tree.Node(left, right);
    }

    /** Every shape with a number of leaves in the range, smallest first. */
    public static List<Tree> all(int minLeaves, int maxLeaves) {
        List<Tree> trees = new ArrayList<>();
        for (int leaves = minLeaves; leaves <= maxLeaves; leaves++) {
            trees.addAll(allOver(0, leaves));
        }
        return trees;
    }

    /** The deepest tree, going down to the left. */
    public static Tree leftComb(int leaves) {
        return cutBy(0, leaves, (from, to) -> to - 1);
    }

    /** The deepest tree, going down to the right. */
    public static Tree rightComb(int leaves) {
        return cutBy(0, leaves, (from, to) -> from + 1);
    }

    /** The deepest tree, going down to the left and to the right in turn; its deepest leaves are in the middle. */
    public static Tree zigzag(int leaves) {
        return cutBy(0, leaves, (from, to) -> (to - from) % 2 == 0 ? from + 1 : to - 1);
    }

    public static Tree balanced(int leaves) {
        return cutBy(0, leaves, (from, to) -> from + (to - from) / 2);
    }

    /** A small tree whose symbols are the highest that is allowed, and those beside the ends of a byte and a char. */
    public static Tree withHighestSymbols() {
        int[] symbols = {Symbols.MAX, 65_536, 0, 256, 65_535, 128, 255, 127};
        return relabelled(zigzag(symbols.length), place -> symbols[place]);
    }

    /** A tree of any shape. */
    public static Tree anyShape(Choices choices, int minLeaves, int maxLeaves) {
        // One rank for each gap between two leaves, the lowest being the root: losing a rank loses just one leaf.
        int[] ranks = choices.ints(minLeaves - 1, maxLeaves - 1, c -> c.between(0, maxLeaves));
        return cutBy(0, ranks.length + 1, (from, to) -> {
            int lowest = from;
            for (int gap = from + 1; gap < to - 1; gap++) {
                lowest = ranks[gap] < ranks[lowest] ? gap : lowest;
            }
            return lowest + 1;
        });
    }

    /** A tree of any shape, with {@link Symbols#distinct any symbols} up to {@code maxSymbol} in any order. */
    public static Tree any(Choices choices, int minLeaves, int maxLeaves, int maxSymbol) {
        Tree shape = anyShape(choices, minLeaves, maxLeaves);
        int[] symbols = Symbols.distinct(choices, Leaves.of(shape).size(), maxSymbol);
        return relabelled(shape, place -> symbols[place]);
    }

    /** The same shape, with each symbol replaced. */
    public static Tree relabelled(Tree tree, IntUnaryOperator label) {
        return tree instanceof Tree.Node fork
                ? node(relabelled(fork.left(), label), relabelled(fork.right(), label))
                : leaf(label.applyAsInt(((Tree.Leaf) tree).symbol()));
    }

    /** The tree on the symbols from {@code from} up to {@code to}, where {@code cut} names the first of the right side. */
    public static Tree cutBy(int from, int to, IntBinaryOperator cut) {
        if (to - from == 1) {
            return leaf(from);
        }
        int middle = cut.applyAsInt(from, to);
        return node(cutBy(from, middle, cut), cutBy(middle, to, cut));
    }

    private static List<Tree> allOver(int from, int to) {
        if (to - from == 1) {
            return List.of(leaf(from));
        }
        List<Tree> trees = new ArrayList<>();
        for (int middle = from + 1; middle < to; middle++) {
            List<Tree> rights = allOver(middle, to);
            for (Tree left : allOver(from, middle)) {
                rights.forEach(right -> trees.add(node(left, right)));
            }
        }
        return trees;
    }
}
