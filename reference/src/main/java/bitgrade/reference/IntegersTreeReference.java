package bitgrade.reference;

import bitgrade.api.IntegersTree;
import bitgrade.api.Tree;

/** Starts from the last leaf and climbs the right edge of the tree, hanging a complete tree on the left at each step. */
public class IntegersTreeReference implements IntegersTree {
    @Override
    public Tree integers(int k) {
        Tree tree = new Tree.Leaf(firstOfGroup(k));
        for (int h = k - 1; h >= 0; h--) {
            tree = new Tree.Node(complete(h, firstOfGroup(h)), tree);
        }
        return tree;
    }

    /** The groups before group h hold 1 + 2 + … + 2^(h − 1) numbers. */
    private static int firstOfGroup(int h) {
        return (1 << h) - 1;
    }

    private static Tree complete(int height, int first) {
        if (height == 0) {
            return new Tree.Leaf(first);
        }
        int half = 1 << (height - 1);
        return new Tree.Node(complete(height - 1, first), complete(height - 1, first + half));
    }
}
