package bitgrade.exercises.alphabetictree;

import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.exercises.trees.Trees;
import bitgrade.reference.AlphabeticTreeReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Known mistakes in {@code alphabetic-tree}. */
public final class AlphabeticTreeSlips {
    private AlphabeticTreeSlips() {}

    @Slip("hint.neighbours")
    public static class MergesFirstLightestNeighbours extends AlphabeticTreeReference {
        @Override
        public Tree alphaOptimal(int[] q) {
            return mergeNeighbours(q, Comparator.naturalOrder());
        }
    }

    @Slip("hint.neighbours")
    public static class MergesLastLightestNeighbours extends AlphabeticTreeReference {
        @Override
        public Tree alphaOptimal(int[] q) {
            return mergeNeighbours(q, Comparator.reverseOrder());
        }
    }

    @Slip("hint.halfTheWeight")
    public static class FirstEvenCut extends AlphabeticTreeReference {
        @Override
        public Tree alphaOptimal(int[] q) {
            return cutEvenly(q, Comparator.naturalOrder());
        }
    }

    @Slip("hint.halfTheWeight")
    public static class LastEvenCut extends AlphabeticTreeReference {
        @Override
        public Tree alphaOptimal(int[] q) {
            return cutEvenly(q, Comparator.reverseOrder());
        }
    }

    @Slip("hint.halfTheWeight")
    public static class CutsOnReachingHalf extends AlphabeticTreeReference {
        @Override
        public Tree alphaOptimal(int[] q) {
            return Halving.ON_REACHING.tree(q);
        }
    }

    @Slip("hint.halfTheWeight")
    public static class CutsOnPassingHalf extends AlphabeticTreeReference {
        @Override
        public Tree alphaOptimal(int[] q) {
            return Halving.ON_PASSING.tree(q);
        }
    }

    @Slip("hint.halfTheWeight")
    public static class CutsBeforeReachingHalf extends AlphabeticTreeReference {
        @Override
        public Tree alphaOptimal(int[] q) {
            return Halving.BEFORE_REACHING.tree(q);
        }
    }

    @Slip("hint.halfTheWeight")
    public static class CutsBeforePassingHalf extends AlphabeticTreeReference {
        @Override
        public Tree alphaOptimal(int[] q) {
            return Halving.BEFORE_PASSING.tree(q);
        }
    }

    @Slip("hint.noMemo")
    public static class NoMemo extends AlphabeticTreeReference {
        @Override
        public Tree alphaOptimal(int[] q) {
            return Trees.cutBy(
                    0,
                    q.length,
                    (from, to) -> least(
                            from + 1, to, cut -> cost(q, from, cut) + cost(q, cut, to), Comparator.naturalOrder()));
        }

        private static long cost(int[] q, int from, int to) {
            long halves = Long.MAX_VALUE;
            long weight = q[from];
            for (int cut = from + 1; cut < to; cut++) {
                halves = Math.min(halves, cost(q, from, cut) + cost(q, cut, to));
                weight += q[cut];
            }
            return to - from == 1 ? 0 : halves + weight;
        }
    }

    /** Where a running sum is stopped. A sum from the other end stops at one of the same four places. */
    public enum Halving {
        ON_REACHING(0, 0),
        ON_PASSING(1, 0),
        BEFORE_REACHING(0, 1),
        BEFORE_PASSING(1, 1);

        private final int lead;
        private final int stepsBack;

        Halving(int lead, int stepsBack) {
            this.lead = lead;
            this.stepsBack = stepsBack;
        }

        Tree tree(int[] q) {
            return Trees.cutBy(0, q.length, (from, to) -> cut(q, from, to));
        }

        public int cut(int[] q, int from, int to) {
            long total = sum(q, from, to);
            int end = from;
            for (long taken = 0; end < to && 2 * taken < total + lead; end++) {
                taken += q[end];
            }
            return Math.max(from + 1, Math.min(to - 1, end - stepsBack));
        }
    }

    private static Tree mergeNeighbours(int[] q, Comparator<Integer> inATie) {
        List<Tree> trees = new ArrayList<>(
                IntStream.range(0, q.length).mapToObj(Trees::leaf).toList());
        List<Long> weights =
                new ArrayList<>(Arrays.stream(q).asLongStream().boxed().toList());
        while (trees.size() > 1) {
            int left = least(0, trees.size() - 1, i -> weights.get(i) + weights.get(i + 1), inATie);
            trees.set(left, Trees.node(trees.get(left), trees.remove(left + 1)));
            weights.set(left, weights.get(left) + weights.remove(left + 1));
        }
        return trees.get(0);
    }

    private static Tree cutEvenly(int[] q, Comparator<Integer> inATie) {
        return Trees.cutBy(
                0,
                q.length,
                (from, to) -> least(from + 1, to, cut -> Math.abs(sum(q, from, cut) - sum(q, cut, to)), inATie));
    }

    private static int least(int from, int to, IntToLongFunction measure, Comparator<Integer> inATie) {
        return IntStream.range(from, to)
                .boxed()
                .min(Comparator.<Integer>comparingLong(measure::applyAsLong).thenComparing(inATie))
                .orElseThrow();
    }

    private static long sum(int[] q, int from, int to) {
        return Arrays.stream(q, from, to).asLongStream().sum();
    }
}
