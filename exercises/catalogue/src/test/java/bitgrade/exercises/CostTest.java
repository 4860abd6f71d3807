package bitgrade.exercises;

import bitgrade.api.Cost;
import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.reference.CostReference;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

class CostTest extends ExerciseTest {
    CostTest() {
        super("cost");
    }

    @Right
    static class LevelByLevel implements Cost {
        @Override
        public long cq(Tree tree, int[] q) {
            BigInteger total = BigInteger.ZERO;
            List<Tree> level = List.of(tree);
            for (int depth = 0; !level.isEmpty(); depth++) {
                long weight = level.stream()
                        .mapToLong(t -> t instanceof Tree.Leaf leaf ? q[leaf.symbol()] : 0)
                        .sum();
                total = total.add(BigInteger.valueOf(weight).multiply(BigInteger.valueOf(depth)));
                level = level.stream()
                        .flatMap(t ->
                                t instanceof Tree.Node node ? Stream.of(node.left(), node.right()) : Stream.empty())
                        .toList();
            }
            return total.longValueExact();
        }
    }

    @Slow
    static class WeighsEachSubtreeAgain implements Cost {
        @Override
        public long cq(Tree tree, int[] q) {
            return tree instanceof Tree.Node node ? weight(node, q) + cq(node.left(), q) + cq(node.right(), q) : 0;
        }

        private static long weight(Tree tree, int[] q) {
            return tree instanceof Tree.Node node
                    ? weight(node.left(), q) + weight(node.right(), q)
                    : q[((Tree.Leaf) tree).symbol()];
        }
    }

    @Faulty
    static class SumInADouble extends CostReference {
        @Override
        public long cq(Tree tree, int[] q) {
            return (long) (double) super.cq(tree, q);
        }
    }

    @Faulty
    static class KeepsTheTotal extends CostReference {
        private long total;

        @Override
        public long cq(Tree tree, int[] q) {
            total += super.cq(tree, q);
            return total;
        }
    }

    @Faulty
    static class WeighsByPlace implements Cost {
        private int place;

        @Override
        public long cq(Tree tree, int[] q) {
            place = 0;
            return cost(tree, 0, q);
        }

        private long cost(Tree tree, long depth, int[] q) {
            return tree instanceof Tree.Node node
                    ? cost(node.left(), depth + 1, q) + cost(node.right(), depth + 1, q)
                    : depth * q[place++];
        }
    }

    @Slip("hint.rootDepth")
    static class AddsTheWeightOfEveryVertex implements Cost {
        private long total;

        @Override
        public long cq(Tree tree, int[] q) {
            total = 0;
            weigh(tree, q);
            return total;
        }

        private long weigh(Tree tree, int[] q) {
            long weight = tree instanceof Tree.Node node
                    ? weigh(node.left(), q) + weigh(node.right(), q)
                    : q[((Tree.Leaf) tree).symbol()];
            total += weight;
            return weight;
        }
    }

    @Slip("hint.overflow")
    static class SubtreeWeightsInInts implements Cost {
        private long total;

        @Override
        public long cq(Tree tree, int[] q) {
            total = 0;
            weigh(tree, q);
            return total;
        }

        private int weigh(Tree tree, int[] q) {
            if (tree instanceof Tree.Node node) {
                int weight = weigh(node.right(), q) + weigh(node.left(), q);
                total += weight;
                return weight;
            }
            return q[((Tree.Leaf) tree).symbol()];
        }
    }

    @Slip("hint.overflow")
    static class HelperReturnsAnInt implements Cost {
        @Override
        public long cq(Tree tree, int[] q) {
            return below(tree, q, 0);
        }

        private static int below(Tree tree, int[] q, int depth) {
            return tree instanceof Tree.Node node
                    ? below(node.left(), q, depth + 1) + below(node.right(), q, depth + 1)
                    : depth * q[((Tree.Leaf) tree).symbol()];
        }
    }
}
