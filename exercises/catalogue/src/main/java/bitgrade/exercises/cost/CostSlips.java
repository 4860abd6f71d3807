package bitgrade.exercises.cost;

import bitgrade.api.Cost;
import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.exercises.trees.Leaves;
import bitgrade.reference.CostReference;

/** Known mistakes in {@code cost}. */
public final class CostSlips {
    private CostSlips() {}

    @Slip("hint.rootDepth")
    public static class RootAtDepthOne implements Cost {
        @Override
        public long cq(Tree tree, int[] q) {
            return Leaves.of(tree).stream()
                    .mapToLong(leaf -> (leaf.depth() + 1L) * q[leaf.symbol()])
                    .sum();
        }
    }

    @Slip("hint.overflow")
    public static class WeightOfASubtreeInAnInt implements Cost {
        @Override
        public long cq(Tree tree, int[] q) {
            if (!(tree instanceof Tree.Node node)) {
                return 0;
            }
            int weight =
                    Leaves.of(tree).stream().mapToInt(leaf -> q[leaf.symbol()]).sum();
            return weight + cq(node.left(), q) + cq(node.right(), q);
        }
    }

    @Slip("hint.overflow")
    public static class SumInAnInt extends CostReference {
        @Override
        public long cq(Tree tree, int[] q) {
            return (int) super.cq(tree, q);
        }
    }

    @Slip("hint.overflow")
    public static class ProductInAnInt implements Cost {
        @Override
        public long cq(Tree tree, int[] q) {
            return Leaves.of(tree).stream()
                    .mapToInt(leaf -> leaf.depth() * q[leaf.symbol()])
                    .asLongStream()
                    .sum();
        }
    }
}
