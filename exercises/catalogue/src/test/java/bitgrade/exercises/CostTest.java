package bitgrade.exercises;

import bitgrade.api.Cost;
import bitgrade.api.Tree;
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
}
