package bitgrade.exercises;

import bitgrade.api.CanonicalTree;
import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.exercises.trees.Leaves;
import bitgrade.reference.CanonicalTreeReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;

class CanonicalTreeTest extends ExerciseTest {
    CanonicalTreeTest() {
        super("canonical-tree");
    }

    @Right
    static class FromTheRoot implements CanonicalTree {
        record Wanted(int depth, int symbol) {}

        @Override
        public Tree canonical(int[] leavesPerDepth, int[] symbols) {
            require(Arrays.stream(leavesPerDepth).sum() == symbols.length);
            Queue<Wanted> wanted = new LinkedList<>();
            for (int depth = 0; depth < leavesPerDepth.length; depth++) {
                for (int i = 0; i < leavesPerDepth[depth]; i++) {
                    wanted.add(new Wanted(depth, symbols[wanted.size()]));
                }
            }
            Tree tree = build(wanted, 0);
            require(wanted.isEmpty());
            return tree;
        }

        @Override
        public Tree canonicalize(Tree tree) {
            List<Wanted> wanted = new ArrayList<>();
            list(tree, 0, wanted);
            wanted.sort(Comparator.comparingInt(Wanted::depth).thenComparingInt(Wanted::symbol));
            return build(new LinkedList<>(wanted), 0);
        }

        private static void list(Tree tree, int depth, List<Wanted> wanted) {
            if (tree instanceof Tree.Node node) {
                list(node.right(), depth + 1, wanted);
                list(node.left(), depth + 1, wanted);
            } else {
                wanted.add(new Wanted(depth, ((Tree.Leaf) tree).symbol()));
            }
        }

        private static Tree build(Queue<Wanted> wanted, int depth) {
            require(!wanted.isEmpty());
            return wanted.element().depth() == depth
                    ? new Tree.Leaf(wanted.remove().symbol())
                    : new Tree.Node(build(wanted, depth + 1), build(wanted, depth + 1));
        }

        private static void require(boolean condition) {
            if (!condition) {
                throw new IllegalArgumentException();
            }
        }
    }

    @Faulty
    static class ComparesBoxedDepths extends CanonicalTreeReference {
        @Override
        public Tree canonicalize(Tree tree) {
            // Past the cache of Integer, == never finds two depths equal, so the symbols are not compared.
            List<Leaves.Placed> leaves = Leaves.of(tree).stream()
                    .sorted(Comparator.comparingInt(Leaves.Placed::depth)
                            .thenComparingInt(leaf -> leaf.depth() < 128 ? leaf.symbol() : 0))
                    .toList();
            int[] counts = new int[leaves.size()];
            leaves.forEach(leaf -> counts[leaf.depth()]++);
            return canonical(
                    counts, leaves.stream().mapToInt(Leaves.Placed::symbol).toArray());
        }
    }

    @Faulty
    static class IgnoresSpareSymbols extends CanonicalTreeReference {
        @Override
        public Tree canonical(int[] leavesPerDepth, int[] symbols) {
            return super.canonical(
                    leavesPerDepth,
                    Arrays.stream(symbols)
                            .limit(Arrays.stream(leavesPerDepth).sum())
                            .toArray());
        }
    }

    @Faulty
    static class RejectsZerosAtTheEnd extends CanonicalTreeReference {
        @Override
        public Tree canonical(int[] leavesPerDepth, int[] symbols) {
            boolean endsInZero = leavesPerDepth.length > 0 && leavesPerDepth[leavesPerDepth.length - 1] == 0;
            return super.canonical(endsInZero ? new int[0] : leavesPerDepth, symbols);
        }
    }

    @Faulty
    static class KraftSumInALong extends CanonicalTreeReference {
        @Override
        public Tree canonical(int[] leavesPerDepth, int[] symbols) {
            long sum = IntStream.range(0, leavesPerDepth.length)
                    .mapToLong(depth -> (long) leavesPerDepth[depth] << (62 - depth))
                    .sum();
            return super.canonical(sum == 1L << 62 ? leavesPerDepth : new int[0], symbols);
        }
    }

    @Slip("hint.countsDown")
    static class UsesUpTheCounts extends FromTheRoot {
        private int placed;

        @Override
        public Tree canonical(int[] leavesPerDepth, int[] symbols) {
            placed = 0;
            Tree tree = descend(0, leavesPerDepth, symbols);
            if (placed < symbols.length || Arrays.stream(leavesPerDepth).anyMatch(left -> left > 0)) {
                throw new IllegalArgumentException();
            }
            return tree;
        }

        private Tree descend(int depth, int[] left, int[] symbols) {
            if (depth == left.length || placed == symbols.length) {
                throw new IllegalArgumentException();
            }
            if (left[depth] > 0) {
                left[depth]--;
                return new Tree.Leaf(symbols[placed++]);
            }
            return new Tree.Node(descend(depth + 1, left, symbols), descend(depth + 1, left, symbols));
        }
    }

    @Slip("hint.deepOnTheLeft")
    static class QueuesLeavesBehindNodes extends FromTheRoot {
        @Override
        public Tree canonical(int[] leavesPerDepth, int[] symbols) {
            if (Arrays.stream(leavesPerDepth).asLongStream().sum() != symbols.length) {
                throw new IllegalArgumentException();
            }
            Queue<Tree> row = new ArrayDeque<>();
            int end = symbols.length;
            for (int depth = leavesPerDepth.length - 1; depth >= 0; depth--) {
                if (row.size() % 2 == 1) {
                    throw new IllegalArgumentException();
                }
                for (int pairs = row.size() / 2; pairs > 0; pairs--) {
                    row.add(new Tree.Node(row.remove(), row.remove()));
                }
                for (int i = end - leavesPerDepth[depth]; i < end; i++) {
                    row.add(new Tree.Leaf(symbols[i]));
                }
                end -= leavesPerDepth[depth];
            }
            if (row.size() != 1) {
                throw new IllegalArgumentException();
            }
            return row.remove();
        }
    }
}
