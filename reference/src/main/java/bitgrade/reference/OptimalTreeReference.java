package bitgrade.reference;

import bitgrade.api.Count;
import bitgrade.api.OptimalTree;
import bitgrade.api.Tree;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/**
 * Huffman's method in linear time: merges the two lightest trees until one is left.
 *
 * <p>The leaves come sorted, and no merged tree is lighter than the one merged before it. So two plain queues stay in
 * order, and the lightest tree is at the head of one of them.
 */
public class OptimalTreeReference implements OptimalTree {
    private record Weighted(Tree tree, long weight) {}

    @Override
    public Tree optimal(List<Count> counts) {
        if (counts.isEmpty()) {
            throw new IllegalArgumentException("A tree needs at least one symbol");
        }
        Queue<Weighted> leaves = new ArrayDeque<>();
        for (Count count : counts) {
            leaves.add(new Weighted(new Tree.Leaf(count.symbol()), count.count()));
        }
        Queue<Weighted> merged = new ArrayDeque<>();
        while (leaves.size() + merged.size() > 1) {
            Weighted first = takeLightest(leaves, merged);
            Weighted second = takeLightest(leaves, merged);
            merged.add(new Weighted(new Tree.Node(first.tree(), second.tree()), first.weight() + second.weight()));
        }
        return takeLightest(leaves, merged).tree();
    }

    private static Weighted takeLightest(Queue<Weighted> leaves, Queue<Weighted> merged) {
        return headWeight(leaves) <= headWeight(merged) ? leaves.remove() : merged.remove();
    }

    private static long headWeight(Queue<Weighted> queue) {
        return queue.isEmpty() ? Long.MAX_VALUE : queue.element().weight();
    }
}
