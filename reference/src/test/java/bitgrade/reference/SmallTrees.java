package bitgrade.reference;

import bitgrade.api.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Brute force for the tests of the tree references, sharing no code with them. */
final class SmallTrees {
    private SmallTrees() {}

    static Tree leaf(int symbol) {
        return new Tree.Leaf(symbol);
    }

    static Tree node(Tree left, Tree right) {
        return new Tree.Node(left, right);
    }

    /** Every tree whose leaves read 0 to {@code leaves - 1}. */
    static List<Tree> inOrder(int leaves) {
        return inOrder(0, leaves);
    }

    private static List<Tree> inOrder(int from, int to) {
        List<Tree> trees = new ArrayList<>();
        for (int cut = from + 1; cut < to; cut++) {
            for (Tree left : inOrder(from, cut)) {
                inOrder(cut, to).forEach(right -> trees.add(node(left, right)));
            }
        }
        return trees.isEmpty() ? List.of(leaf(from)) : trees;
    }

    /** Every tree on the symbols 0 to {@code leaves - 1}, in any order. */
    static List<Tree> inAnyOrder(int leaves) {
        if (leaves == 1) {
            return List.of(leaf(0));
        }
        return inAnyOrder(leaves - 1).stream()
                .flatMap(tree -> grafts(tree, leaf(leaves - 1)).stream())
                .toList();
    }

    private static List<Tree> grafts(Tree tree, Tree leaf) {
        List<Tree> trees = new ArrayList<>(List.of(node(tree, leaf), node(leaf, tree)));
        if (tree instanceof Tree.Node fork) {
            grafts(fork.left(), leaf).forEach(left -> trees.add(node(left, fork.right())));
            grafts(fork.right(), leaf).forEach(right -> trees.add(node(fork.left(), right)));
        }
        return trees;
    }

    /** The path of each symbol, from left to right. */
    static Map<Integer, String> paths(Tree tree) {
        Map<Integer, String> paths = new LinkedHashMap<>();
        addPaths(tree, "", paths);
        return paths;
    }

    private static void addPaths(Tree tree, String path, Map<Integer, String> paths) {
        if (tree instanceof Tree.Node fork) {
            addPaths(fork.left(), path + "0", paths);
            addPaths(fork.right(), path + "1", paths);
        } else if (paths.put(((Tree.Leaf) tree).symbol(), path) != null) {
            throw new AssertionError("Twice in the tree: " + tree);
        }
    }

    static long cost(Tree tree, int[] q) {
        return paths(tree).entrySet().stream()
                .mapToLong(path -> (long) q[path.getKey()] * path.getValue().length())
                .sum();
    }

    static long leastCost(List<Tree> trees, int[] q) {
        return trees.stream().mapToLong(tree -> cost(tree, q)).min().orElseThrow();
    }

    /** Every array of this length over these values. */
    static List<int[]> arrays(int length, int... values) {
        if (length == 0) {
            return List.of(new int[0]);
        }
        List<int[]> arrays = new ArrayList<>();
        for (int[] start : arrays(length - 1, values)) {
            for (int value : values) {
                int[] array = Arrays.copyOf(start, length);
                array[length - 1] = value;
                arrays.add(array);
            }
        }
        return arrays;
    }

    /** Every string of up to this many bits. */
    static List<String> bitStrings(int maxLength) {
        List<String> strings = new ArrayList<>();
        for (int marked = 1; marked < 2 << maxLength; marked++) {
            strings.add(Integer.toBinaryString(marked).substring(1));
        }
        return strings;
    }
}
