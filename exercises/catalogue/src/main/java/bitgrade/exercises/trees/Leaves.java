package bitgrade.exercises.trees;

import bitgrade.api.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Lists the leaves of a tree, from left to right. */
public final class Leaves {
    /** A leaf, and how far it is from the root. */
    public record Placed(int symbol, int depth) {}

    private record Pending(Tree tree, int depth) {}

    private Leaves() {}

    public static List<Placed> of(Tree tree) {
        List<Placed> leaves = new ArrayList<>();
        Deque<Pending> stack = new ArrayDeque<>(List.of(new Pending(tree, 0)));
        while (!stack.isEmpty()) {
            Pending top = stack.pop();
            if (top.tree() instanceof Tree.Node node) {
                stack.push(new Pending(node.right(), top.depth() + 1));
                stack.push(new Pending(node.left(), top.depth() + 1));
            } else {
                leaves.add(new Placed(((Tree.Leaf) top.tree()).symbol(), top.depth()));
            }
        }
        return leaves;
    }

    public static List<Integer> symbols(Tree tree) {
        return of(tree).stream().map(Placed::symbol).toList();
    }
}
