package bitgrade.reference;

import bitgrade.api.Tree;
import bitgrade.api.TreeWalks;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;

/** Walks a tree by recursion, and level by level with a queue. */
public class TreeWalksReference implements TreeWalks {
    @Override
    public int leaves(Tree tree) {
        return tree instanceof Tree.Node node ? leaves(node.left()) + leaves(node.right()) : 1;
    }

    @Override
    public int nodes(Tree tree) {
        return tree instanceof Tree.Node node ? 1 + nodes(node.left()) + nodes(node.right()) : 0;
    }

    @Override
    public int height(Tree tree) {
        return tree instanceof Tree.Node node ? 1 + Math.max(height(node.left()), height(node.right())) : 0;
    }

    @Override
    public int[] depthFirst(Tree tree) {
        IntStream.Builder symbols = IntStream.builder();
        collect(tree, symbols);
        return symbols.build().toArray();
    }

    @Override
    public int[] breadthFirst(Tree tree) {
        IntStream.Builder symbols = IntStream.builder();
        Queue<Tree> waiting = new ArrayDeque<>(List.of(tree));
        while (!waiting.isEmpty()) {
            Tree next = waiting.remove();
            if (next instanceof Tree.Node node) {
                waiting.add(node.left());
                waiting.add(node.right());
            } else {
                symbols.add(((Tree.Leaf) next).symbol());
            }
        }
        return symbols.build().toArray();
    }

    private static void collect(Tree tree, IntStream.Builder symbols) {
        if (tree instanceof Tree.Node node) {
            collect(node.left(), symbols);
            collect(node.right(), symbols);
        } else {
            symbols.add(((Tree.Leaf) tree).symbol());
        }
    }
}
