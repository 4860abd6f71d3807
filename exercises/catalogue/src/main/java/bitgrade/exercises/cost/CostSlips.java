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
            return weigh(tree, q).cost();
        }

        private record Weighed(int weight, long cost) {}

        private static Weighed weigh(Tree tree, int[] q) {
            if (!(tree instanceof Tree.Node node)) {
                return new Weighed(q[((Tree.Leaf) tree).symbol()], 0);
            }
            Weighed left = weigh(node.left(), q);
            Weighed right = weigh(node.right(), q);
            int weight = left.weight() + right.weight();
            return new Weighed(weight, weight + left.cost() + right.cost());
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
