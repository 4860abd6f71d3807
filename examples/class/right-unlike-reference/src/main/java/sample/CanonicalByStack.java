package sample;

import bitgrade.api.CanonicalTree;
import bitgrade.api.Tree;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Pushes the leaves from left to right, and joins two neighbours whenever they stand at the same depth. */
public class CanonicalByStack implements CanonicalTree {
    private record Placed(int depth, Tree tree) {}

    public Tree canonical(int[] leavesPerDepth, int[] symbols) {
        if (Arrays.stream(leavesPerDepth).anyMatch(count -> count < 0)
                || Arrays.stream(leavesPerDepth).asLongStream().sum() != symbols.length) {
            throw new IllegalArgumentException("the counts and the symbols disagree");
        }
        Deque<Placed> stack = new ArrayDeque<>();
        int next = 0;
        for (int depth = 0; depth < leavesPerDepth.length; depth++) {
            for (int i = 0; i < leavesPerDepth[depth]; i++) {
                Placed top = new Placed(depth, new Tree.Leaf(symbols[next++]));
                while (!stack.isEmpty() && stack.peek().depth == top.depth) {
                    top = new Placed(top.depth - 1, new Tree.Node(stack.pop().tree, top.tree));
                }
                stack.push(top);
            }
        }
        if (stack.size() != 1 || stack.peek().depth != 0) {
            throw new IllegalArgumentException("not a full tree");
        }
        return stack.pop().tree;
    }

    public Tree canonicalize(Tree tree) {
        List<List<Integer>> levels = Levels.of(tree);
        return canonical(
                levels.stream().mapToInt(List::size).toArray(),
                levels.stream()
                        .flatMap(level -> level.stream().sorted())
                        .mapToInt(Integer::intValue)
                        .toArray());
    }
}
