package bitgrade.exercises;

import bitgrade.api.Count;
import bitgrade.api.OptimalTree;
import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.reference.OptimalTreeReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.TreeSet;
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

    record Part(Tree tree, long weight) {
        static List<Part> of(List<Count> counts) {
            if (counts.isEmpty()) {
                throw new IllegalArgumentException();
            }
            return counts.stream()
                    .map(count -> new Part(new Tree.Leaf(count.symbol()), count.count()))
                    .toList();
        }

        Part rightOf(Part other) {
            return new Part(new Tree.Node(other.tree, tree), weight + other.weight);
        }
    }

    @Slip("hint.notPutBack")
    static class OneQueue implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            Queue<Part> waiting = new ArrayDeque<>(Part.of(counts));
            while (waiting.size() > 1) {
                waiting.add(waiting.remove().rightOf(waiting.remove()));
            }
            return waiting.remove().tree();
        }
    }

    @Slip("hint.notPutBack")
    static class FoldsIntoAComb implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            return Part.of(counts).stream().reduce(Part::rightOf).orElseThrow().tree();
        }
    }

    @Slip("hint.fromTheTop")
    static class FillsHalfWithTheHeaviest implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            List<Part> falling = new ArrayList<>(Part.of(counts));
            Collections.reverse(falling);
            return halve(falling);
        }

        private static Tree halve(List<Part> run) {
            if (run.size() == 1) {
                return run.get(0).tree();
            }
            long total = run.stream().mapToLong(Part::weight).sum();
            int cut = 0;
            for (long taken = 0; 2 * taken < total; cut++) {
                taken += run.get(cut).weight();
            }
            return new Tree.Node(halve(run.subList(0, cut)), halve(run.subList(cut, run.size())));
        }
    }

    @Slip("hint.fromTheTop")
    static class GrowsTheLighterEnd implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            return halve(Part.of(counts));
        }

        private static Tree halve(List<Part> run) {
            if (run.size() == 1) {
                return run.get(0).tree();
            }
            int low = 0;
            int high = run.size();
            long balance = 0;
            while (low < high) {
                balance +=
                        balance < 0 ? run.get(low++).weight() : -run.get(--high).weight();
            }
            return new Tree.Node(halve(run.subList(low, run.size())), halve(run.subList(0, low)));
        }
    }

    @Slip("hint.sortedSet")
    static class FallingSet implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            TreeSet<Part> waiting = new TreeSet<>((a, b) -> Long.compare(b.weight(), a.weight()));
            waiting.addAll(Part.of(counts));
            while (waiting.size() > 1) {
                waiting.add(waiting.pollLast().rightOf(waiting.pollLast()));
            }
            return waiting.first().tree();
        }
    }

    @Slip("hint.sortedSet")
    static class MergesOnceForEachSymbol implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            TreeMap<Long, Part> waiting = new TreeMap<>();
            Part.of(counts).forEach(part -> waiting.put(part.weight(), part));
            for (int i = 1; i < counts.size(); i++) {
                Part both = waiting.pollFirstEntry()
                        .getValue()
                        .rightOf(waiting.pollFirstEntry().getValue());
                waiting.put(both.weight(), both);
            }
            return waiting.firstEntry().getValue().tree();
        }
    }

    @Slip("hint.notPutBack")
    static class PairsRoundByRound implements OptimalTree {
        @Override
        public Tree optimal(List<Count> counts) {
            List<Part> round = Part.of(counts);
            while (round.size() > 1) {
                List<Part> next = new ArrayList<>();
                for (int i = 0; i < round.size(); i += 2) {
                    next.add(i + 1 < round.size() ? round.get(i).rightOf(round.get(i + 1)) : round.get(i));
                }
                round = next;
            }
            return round.get(0).tree();
        }
    }
}
