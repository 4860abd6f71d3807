package bitgrade.exercises.shannonfano;

import bitgrade.api.Count;
import bitgrade.api.ShannonFano;
import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.exercises.alphabetictree.AlphabeticTreeSlips.Halving;
import bitgrade.exercises.trees.Trees;
import java.util.Arrays;
import java.util.List;

/** Known mistakes in {@code shannon-fano}. */
public final class ShannonFanoSlips {
    private ShannonFanoSlips() {}

    @Slip("hint.half")
    public static class CutsOnReachingHalf extends Cutter {
        @Override
        int cut(int[] q, int from, int to) {
            return Halving.ON_REACHING.cut(q, from, to);
        }
    }

    @Slip("hint.half")
    public static class CutsOnPassingHalf extends Cutter {
        @Override
        int cut(int[] q, int from, int to) {
            return Halving.ON_PASSING.cut(q, from, to);
        }
    }

    @Slip("hint.half")
    public static class CutsBeforeReachingHalf extends Cutter {
        @Override
        int cut(int[] q, int from, int to) {
            return Halving.BEFORE_REACHING.cut(q, from, to);
        }
    }

    @Slip("hint.half")
    public static class CutsBeforePassingHalf extends Cutter {
        @Override
        int cut(int[] q, int from, int to) {
            return Halving.BEFORE_PASSING.cut(q, from, to);
        }
    }

    @Slip("hint.middle")
    public static class CutsInTheMiddle extends Cutter {
        @Override
        int cut(int[] q, int from, int to) {
            return (from + to) / 2;
        }
    }

    @Slip("hint.middle")
    public static class CutsAfterTheMiddle extends Cutter {
        @Override
        int cut(int[] q, int from, int to) {
            return (from + to + 1) / 2;
        }
    }

    @Slip("hint.overflow")
    public static class SumsInAnInt extends Cutter {
        @Override
        int cut(int[] q, int from, int to) {
            int best = from + 1;
            for (int cut = from + 2; cut < to; cut++) {
                best = gap(q, from, cut, to) < gap(q, from, best, to) ? cut : best;
            }
            return best;
        }

        private static int gap(int[] q, int from, int cut, int to) {
            return Math.abs(Arrays.stream(q, from, cut).sum()
                    - Arrays.stream(q, cut, to).sum());
        }
    }

    abstract static class Cutter implements ShannonFano {
        abstract int cut(int[] q, int from, int to);

        @Override
        public Tree shannonFano(List<Count> counts) {
            int[] q = counts.stream().mapToInt(Count::count).toArray();
            return Trees.relabelled(
                    Trees.cutBy(0, q.length, (from, to) -> cut(q, from, to)),
                    place -> counts.get(place).symbol());
        }
    }
}
