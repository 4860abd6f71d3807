package bitgrade.reference;

import bitgrade.api.Cost;
import bitgrade.api.Tree;

/** Visits each leaf once, carrying the depth down from the root. */
public class CostReference implements Cost {
    @Override
    public long cq(Tree tree, int[] q) {
        return cost(tree, 0, q);
    }

    // The depth is a long so that the product is one too.
    private static long cost(Tree tree, long depth, int[] q) {
        if (tree instanceof Tree.Node node) {
            return cost(node.left(), depth + 1, q) + cost(node.right(), depth + 1, q);
        }
        return depth * q[((Tree.Leaf) tree).symbol()];
    }
}
