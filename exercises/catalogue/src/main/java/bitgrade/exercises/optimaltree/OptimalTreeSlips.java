package bitgrade.exercises.optimaltree;

import bitgrade.api.Count;
import bitgrade.api.OptimalTree;
import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.exercises.alphabetictree.AlphabeticTreeSlips.Halving;
import bitgrade.exercises.trees.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;

/** Known mistakes in {@code optimal-tree}. */
public final class OptimalTreeSlips {
    private OptimalTreeSlips() {}

    @Slip("hint.notPutBack")
    public static class MergedTreeGoesLast implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            Deque<Weighted> forest = new ArrayDeque<>();
            return merge(counts, forest, forest::addLast, forest::addLast);
        }
    }

    @Slip("hint.notPutBack")
    public static class MergedTreeStaysFirst implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            Deque<Weighted> forest = new ArrayDeque<>();
            return merge(counts, forest, forest::addLast, forest::addFirst);
        }
    }

    @Slip("hint.sortedSet")
    public static class SetDropsTheNewcomer implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            TreeSet<Weighted> forest = new TreeSet<>(Comparator.comparingLong(Weighted::weight));
            return merge(counts, forest, forest::add, forest::add);
        }
    }

    @Slip("hint.sortedSet")
    public static class MapOverwritesItsEqual implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            TreeMap<Long, Weighted> forest = new TreeMap<>();
            Consumer<Weighted> put = tree -> forest.put(tree.weight(), tree);
            return merge(counts, forest.values(), put, put);
        }
    }

    @Slip("hint.overflow")
    public static class WeightInAnInt implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            PriorityQueue<Weighted> forest = new PriorityQueue<>(Comparator.comparingInt(tree -> (int) tree.weight()));
            return merge(counts, forest, forest::add, forest::add);
        }
    }

    @Slip("hint.fromTheTop")
    public static class FirstEvenCut implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            return split(counts, (from, to) -> evenCut(counts, from, to, Comparator.naturalOrder()));
        }
    }

    @Slip("hint.fromTheTop")
    public static class LastEvenCut implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            return split(counts, (from, to) -> evenCut(counts, from, to, Comparator.reverseOrder()));
        }
    }

    @Slip("hint.fromTheTop")
    public static class CutsOnReachingHalf implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            return halve(counts, Halving.ON_REACHING);
        }
    }

    @Slip("hint.fromTheTop")
    public static class CutsOnPassingHalf implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            return halve(counts, Halving.ON_PASSING);
        }
    }

    @Slip("hint.fromTheTop")
    public static class CutsBeforeReachingHalf implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            return halve(counts, Halving.BEFORE_REACHING);
        }
    }

    @Slip("hint.fromTheTop")
    public static class CutsBeforePassingHalf implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            return halve(counts, Halving.BEFORE_PASSING);
        }
    }

    private record Weighted(Tree tree, long weight) {}

    /** Merges the first two trees of the forest until one is left. */
    private static Tree merge(
            List<Count> counts, Collection<Weighted> forest, Consumer<Weighted> addLeaf, Consumer<Weighted> addMerged) {
        rejectEmpty(counts);
        counts.forEach(count -> addLeaf.accept(new Weighted(Trees.leaf(count.symbol()), count.count())));
        while (forest.size() > 1) {
            Weighted first = takeFirst(forest);
            Weighted second = takeFirst(forest);
            addMerged.accept(new Weighted(Trees.node(first.tree(), second.tree()), first.weight() + second.weight()));
        }
        return takeFirst(forest).tree();
    }

    private static Weighted takeFirst(Collection<Weighted> forest) {
        Iterator<Weighted> trees = forest.iterator();
        Weighted first = trees.next();
        trees.remove();
        return first;
    }

    private static Tree halve(List<Count> counts, Halving halving) {
        int[] q = counts.stream().mapToInt(Count::count).toArray();
        return split(counts, (from, to) -> halving.cut(q, from, to));
    }

    private static Tree split(List<Count> counts, IntBinaryOperator cut) {
        rejectEmpty(counts);
        return Trees.relabelled(
                Trees.cutBy(0, counts.size(), cut), place -> counts.get(place).symbol());
    }

    private static int evenCut(List<Count> counts, int from, int to, Comparator<Integer> inATie) {
        long excess = -counts.subList(from, to).stream().mapToLong(Count::count).sum();
        List<Long> gaps = new ArrayList<>();
        int best = 0;
        for (int i = 0; i < to - from - 1; i++) {
            excess += 2L * counts.get(from + i).count();
            gaps.add(Math.abs(excess));
            best = Comparator.<Integer, Long>comparing(gaps::get)
                                    .thenComparing(inATie)
                                    .compare(i, best)
                            < 0
                    ? i
                    : best;
        }
        return from + best + 1;
    }

    private static void rejectEmpty(List<Count> counts) {
        if (counts.isEmpty()) {
            throw new IllegalArgumentException("No symbols");
        }
    }
}
