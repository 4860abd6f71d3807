package bitgrade.reference;

import bitgrade.api.CanonicalTree;
import bitgrade.api.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Builds from the deepest level up: a level is its own leaves, and then the trees of the level below in pairs. */
public class CanonicalTreeReference implements CanonicalTree {
    @Override
    public Tree canonical(int[] leavesPerDepth, int[] symbols) {
        if (Arrays.stream(leavesPerDepth).asLongStream().sum() != symbols.length) {
            throw new IllegalArgumentException("The counts do not add up to the number of symbols");
        }
        List<Tree> below = List.of();
        int end = symbols.length;
        for (int depth = leavesPerDepth.length - 1; depth >= 0; depth--) {
            int start = end - leavesPerDepth[depth];
            List<Tree> level = new ArrayList<>();
            for (int i = start; i < end; i++) {
                level.add(new Tree.Leaf(symbols[i]));
            }
            addPairs(below, level);
            below = level;
            end = start;
        }
        if (below.size() != 1) {
            throw new IllegalArgumentException("The counts make " + below.size() + " roots");
        }
        return below.get(0);
    }

    private static void addPairs(List<Tree> children, List<Tree> parents) {
        if (children.size() % 2 != 0) {
            throw new IllegalArgumentException("The counts leave a node with one child");
        }
        for (int i = 0; i < children.size(); i += 2) {
            parents.add(new Tree.Node(children.get(i), children.get(i + 1)));
        }
    }

    @Override
    public Tree canonicalize(Tree tree) {
        List<List<Integer>> symbolsPerDepth = new ArrayList<>();
        collect(tree, 0, symbolsPerDepth);
        int[] leavesPerDepth = symbolsPerDepth.stream().mapToInt(List::size).toArray();
        int[] symbols = symbolsPerDepth.stream()
                .flatMap(level -> level.stream().sorted())
                .mapToInt(Integer::intValue)
                .toArray();
        return canonical(leavesPerDepth, symbols);
    }

    private static void collect(Tree tree, int depth, List<List<Integer>> symbolsPerDepth) {
        if (depth == symbolsPerDepth.size()) {
            symbolsPerDepth.add(new ArrayList<>());
        }
        if (tree instanceof Tree.Node node) {
            collect(node.left(), depth + 1, symbolsPerDepth);
            collect(node.right(), depth + 1, symbolsPerDepth);
        } else {
            symbolsPerDepth.get(depth).add(((Tree.Leaf) tree).symbol());
        }
    }
}
