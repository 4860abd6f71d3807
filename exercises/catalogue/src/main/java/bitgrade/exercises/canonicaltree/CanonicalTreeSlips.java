package bitgrade.exercises.canonicaltree;

import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.exercises.trees.Leaves;
import bitgrade.exercises.trees.Trees;
import bitgrade.reference.CanonicalTreeReference;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/** Known mistakes in {@code canonical-tree}. */
public final class CanonicalTreeSlips {
    private CanonicalTreeSlips() {}

    @Slip("hint.countsDown")
    public static class CountsDownInTheArgument extends CanonicalTreeReference {
        @Override
        public Tree canonical(int[] leavesPerDepth, int[] symbols) {
            Tree tree = super.canonical(leavesPerDepth, symbols);
            Arrays.fill(leavesPerDepth, 0);
            return tree;
        }
    }

    @Slip("hint.deepOnTheLeft")
    public static class MirrorImage extends CanonicalTreeReference {
        @Override
        public Tree canonical(int[] leavesPerDepth, int[] symbols) {
            return mirror(super.canonical(leavesPerDepth, symbols));
        }
    }

    /** Each symbol has its depth, but in each level the nodes come before the leaves. */
    @Slip("hint.deepOnTheLeft")
    public static class NodesBeforeLeaves extends CanonicalTreeReference {
        @Override
        public Tree canonical(int[] leavesPerDepth, int[] symbols) {
            Tree right = super.canonical(leavesPerDepth, symbols);
            List<Integer> deepFirst = Leaves.of(right).stream()
                    .sorted(Comparator.comparingInt(Leaves.Placed::depth).reversed())
                    .map(Leaves.Placed::symbol)
                    .toList();
            return refilled(mirror(right), deepFirst.iterator());
        }
    }

    /** The symbols keep their order, so the first ones get the deepest leaves. */
    @Slip("hint.deepOnTheLeft")
    public static class FirstSymbolsDeepest extends CanonicalTreeReference {
        @Override
        public Tree canonical(int[] leavesPerDepth, int[] symbols) {
            return refilled(
                    mirror(super.canonical(leavesPerDepth, symbols)),
                    Arrays.stream(symbols).iterator());
        }
    }

    private static Tree mirror(Tree tree) {
        return tree instanceof Tree.Node node ? Trees.node(mirror(node.right()), mirror(node.left())) : tree;
    }

    private static Tree refilled(Tree shape, Iterator<Integer> symbols) {
        return Trees.relabelled(shape, old -> symbols.next());
    }
}
