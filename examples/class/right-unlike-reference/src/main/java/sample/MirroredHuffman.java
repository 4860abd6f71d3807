package sample;

import bitgrade.api.Count;
import bitgrade.api.OptimalTree;
import bitgrade.api.Tree;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Uses a heap, and puts the lighter tree on the right. */
public class MirroredHuffman implements OptimalTree {
    private record Weighed(long weight, Tree tree) {}

    public Tree optimal(List<Count> counts) {
        if (counts.isEmpty()) {
            throw new IllegalArgumentException("no symbols");
        }
        PriorityQueue<Weighed> heap = new PriorityQueue<>(Comparator.comparingLong(Weighed::weight));
        counts.forEach(count -> heap.add(new Weighed(count.count(), new Tree.Leaf(count.symbol()))));
        while (heap.size() > 1) {
            Weighed light = heap.remove();
            Weighed heavy = heap.remove();
            heap.add(new Weighed(light.weight + heavy.weight, new Tree.Node(heavy.tree, light.tree)));
        }
        return heap.remove().tree;
    }
}
