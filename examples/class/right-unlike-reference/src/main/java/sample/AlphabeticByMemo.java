package sample;

import bitgrade.api.AlphabeticTree;
import bitgrade.api.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Searches from the top with a memo, and takes the last of equally good cuts. */
public class AlphabeticByMemo implements AlphabeticTree {
    private record Best(long weight, long cost, Tree tree) {}

    public Tree alphaOptimal(int[] q) {
        return best(q, 0, q.length - 1, new Best[q.length][q.length]).tree;
    }

    private static Best best(int[] q, int first, int last, Best[][] memo) {
        if (memo[first][last] == null) {
            Best best = first == last ? new Best(q[first], 0, new Tree.Leaf(first)) : null;
            for (int cut = last; cut > first; cut--) {
                Best left = best(q, first, cut - 1, memo);
                Best right = best(q, cut, last, memo);
                long weight = left.weight + right.weight;
                long cost = left.cost + right.cost + weight;
                if (best == null || cost < best.cost) {
                    best = new Best(weight, cost, new Tree.Node(left.tree, right.tree));
                }
            }
            memo[first][last] = best;
        }
        return memo[first][last];
    }

    public String shape(Tree tree) {
        StringBuilder bits = new StringBuilder();
        Deque<Tree> stack = new ArrayDeque<>(List.of(tree));
        while (!stack.isEmpty()) {
            if (stack.pop() instanceof Tree.Node node) {
                bits.append('0');
                stack.push(node.right());
                stack.push(node.left());
            } else {
                bits.append('1');
            }
        }
        return bits.toString();
    }

    public Tree fromShape(String bits) {
        int leaves = bits.replace("0", "").length();
        Deque<Tree> stack = new ArrayDeque<>();
        for (int i = bits.length() - 1; i >= 0; i--) {
            if (bits.charAt(i) == '1') {
                stack.push(new Tree.Leaf(--leaves));
            } else if (stack.size() < 2) {
                throw new IllegalArgumentException("too few bits");
            } else {
                stack.push(new Tree.Node(stack.pop(), stack.pop()));
            }
        }
        if (stack.size() != 1) {
            throw new IllegalArgumentException("not one tree");
        }
        return stack.pop();
    }
}
