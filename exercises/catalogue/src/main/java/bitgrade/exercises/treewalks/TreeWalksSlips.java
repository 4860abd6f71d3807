package bitgrade.exercises.treewalks;

import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.reference.TreeWalksReference;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Known mistakes in walking a tree. */
public final class TreeWalksSlips {
    private TreeWalksSlips() {}

    @Slip("hint.nodes")
    public static class CountsLeavesAsNodes extends TreeWalksReference {
        @Override
        public int nodes(Tree tree) {
            return tree instanceof Tree.Node node ? 1 + nodes(node.left()) + nodes(node.right()) : 1;
        }
    }

    @Slip("hint.height")
    public static class CountsLevels extends TreeWalksReference {
        @Override
        public int height(Tree tree) {
            return tree instanceof Tree.Node node ? 1 + Math.max(height(node.left()), height(node.right())) : 1;
        }
    }

    @Slip("hint.mirror")
    public static class DepthFirstFromTheRight extends TreeWalksReference {
        @Override
        public int[] depthFirst(Tree tree) {
            return super.depthFirst(mirrored(tree));
        }
    }

    @Slip("hint.mirror")
    public static class BreadthFirstFromTheRight extends TreeWalksReference {
        @Override
        public int[] breadthFirst(Tree tree) {
            return super.breadthFirst(mirrored(tree));
        }
    }

    @Slip("hint.levels")
    public static class FinishesEachSubtree extends TreeWalksReference {
        @Override
        public int[] breadthFirst(Tree tree) {
            return depthFirst(tree);
        }
    }

    @Slip("hint.levels")
    public static class TakesTheNewestFromTheQueue extends TreeWalksReference {
        @Override
        public int[] breadthFirst(Tree tree) {
            return depthFirst(mirrored(tree));
        }
    }

    @Slip("hint.kept")
    public static class KeepsTheSymbols extends TreeWalksReference {
        private int[] symbols = {};

        @Override
        public int[] depthFirst(Tree tree) {
            symbols = IntStream.concat(Arrays.stream(symbols), Arrays.stream(super.depthFirst(tree)))
                    .toArray();
            return symbols;
        }
    }

    private static Tree mirrored(Tree tree) {
        return tree instanceof Tree.Node node ? new Tree.Node(mirrored(node.right()), mirrored(node.left())) : tree;
    }
}
