package bitgrade.exercises;

import bitgrade.api.Count;
import bitgrade.api.ShannonFano;
import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import java.util.List;

class ShannonFanoTest extends ExerciseTest {
    ShannonFanoTest() {
        super("shannon-fano");
    }

    @Right
    static class LastCutInATie implements ShannonFano {
        double gap(long left, long right) {
            return (double) Math.abs(left - right);
        }

        boolean takesTheLaterCut(int size) {
            return true;
        }

        int cut(List<Count> run) {
            long total = run.stream().mapToLong(Count::count).sum();
            long left = 0;
            double least = Double.POSITIVE_INFINITY;
            int best = 1;
            for (int cut = 1; cut < run.size(); cut++) {
                left += run.get(cut - 1).count();
                double gap = gap(left, total - left);
                if (gap < least || (gap == least && takesTheLaterCut(run.size()))) {
                    least = gap;
                    best = cut;
                }
            }
            return best;
        }

        @Override
        public Tree shannonFano(List<Count> counts) {
            if (counts.size() < 2) {
                return new Tree.Leaf(counts.get(0).symbol());
            }
            int cut = cut(counts);
            return new Tree.Node(shannonFano(counts.subList(0, cut)), shannonFano(counts.subList(cut, counts.size())));
        }
    }

    @Right
    static class EitherCutInATie extends LastCutInATie {
        @Override
        boolean takesTheLaterCut(int size) {
            return size % 4 < 2;
        }
    }

    @Faulty
    static class ComparesFloats extends LastCutInATie {
        @Override
        double gap(long left, long right) {
            return Math.abs((float) left - (float) right);
        }
    }

    @Faulty
    static class SwapsTheSidesOfTheRoot extends LastCutInATie {
        @Override
        public Tree shannonFano(List<Count> counts) {
            Tree tree = new LastCutInATie().shannonFano(counts);
            return tree instanceof Tree.Node node ? new Tree.Node(node.right(), node.left()) : tree;
        }
    }

    @Slip("hint.half")
    static class FillsTheLeftToHalf extends LastCutInATie {
        @Override
        int cut(List<Count> run) {
            double missing = run.stream().mapToDouble(Count::count).sum() / 2;
            int cut = 0;
            while (missing > 0) {
                missing -= run.get(cut++).count();
            }
            return cut;
        }
    }

    @Slip("hint.middle")
    static class HalvesTheList extends LastCutInATie {
        @Override
        int cut(List<Count> run) {
            return run.size() / 2;
        }
    }

    @Slip("hint.overflow")
    static class KeepsInts extends LastCutInATie {
        @Override
        double gap(long left, long right) {
            return Math.abs((int) left - (int) right);
        }
    }
}
