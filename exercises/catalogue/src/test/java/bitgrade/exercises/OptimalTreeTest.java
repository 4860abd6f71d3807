package bitgrade.exercises;

import bitgrade.api.Count;
import bitgrade.api.OptimalTree;
import bitgrade.api.Tree;
import bitgrade.reference.OptimalTreeReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

class OptimalTreeTest extends ExerciseTest {
    OptimalTreeTest() {
        super("optimal-tree");
    }

    @Right
    static class MirroredHeap implements OptimalTree {
        record Part(Tree tree, long weight, int age) {}

        /** The newest tree wins a tie, which gives other depths than the reference's. */
        Comparator<Part> order() {
            return Comparator.comparingLong(Part::weight).thenComparingInt(Part::age);
        }

        @Override
        public Tree optimal(List<Count> counts) {
            if (counts.isEmpty()) {
                throw new IllegalArgumentException();
            }
            Queue<Part> heap = new PriorityQueue<>(order());
            counts.forEach(count -> heap.add(new Part(new Tree.Leaf(count.symbol()), count.count(), counts.size())));
            while (heap.size() > 1) {
                Part a = heap.remove();
                Part b = heap.remove();
                heap.add(new Part(new Tree.Node(b.tree(), a.tree()), a.weight() + b.weight(), heap.size()));
            }
            return heap.remove().tree();
        }
    }

    @Slow
    static class InsertsIntoASortedList implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            List<Tree> trees = new ArrayList<>();
            List<Long> weights = new ArrayList<>();
            for (Count count : counts) {
                trees.add(new Tree.Leaf(count.symbol()));
                weights.add((long) count.count());
            }
            while (trees.size() > 1) {
                long weight = weights.remove(0) + weights.remove(0);
                Tree merged = new Tree.Node(trees.remove(0), trees.remove(0));
                int place = 0;
                while (place < weights.size() && weights.get(place) < weight) {
                    place++;
                }
                trees.add(place, merged);
                weights.add(place, weight);
            }
            return trees.stream().findFirst().orElseThrow(IllegalArgumentException::new);
        }
    }

    @Faulty
    static class ComparesFloats extends MirroredHeap {
        @Override
        Comparator<Part> order() {
            return (a, b) -> Float.compare(a.weight(), b.weight());
        }
    }

    @Faulty
    static class ComparesBySubtracting extends MirroredHeap {
        @Override
        Comparator<Part> order() {
            return (a, b) -> (int) (a.weight() - b.weight());
        }
    }

    @Faulty
    static class TakesPlacesForSymbols extends OptimalTreeReference {
        @Override
        public Tree optimal(List<Count> counts) {
            return super.optimal(IntStream.range(0, counts.size())
                    .mapToObj(i -> new Count(i, counts.get(i).count()))
                    .toList());
        }
    }
}
