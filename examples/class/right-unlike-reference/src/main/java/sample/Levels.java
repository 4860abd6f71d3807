package sample;

import bitgrade.api.Tree;
import java.util.ArrayList;
import java.util.List;

/** Walks a tree level by level, for the solutions that need depths. */
final class Levels {
    /** The symbols at each depth, from left to right. */
    static List<List<Integer>> of(Tree tree) {
        List<List<Integer>> levels = new ArrayList<>();
        List<Tree> level = List.of(tree);
        while (!level.isEmpty()) {
            List<Tree> below = new ArrayList<>();
            List<Integer> symbols = new ArrayList<>();
            for (Tree member : level) {
                if (member instanceof Tree.Node node) {
                    below.add(node.left());
                    below.add(node.right());
                } else {
                    symbols.add(((Tree.Leaf) member).symbol());
                }
            }
            levels.add(symbols);
            level = below;
        }
        return levels;
    }
}
