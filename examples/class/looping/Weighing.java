import bitgrade.api.Cost;
import bitgrade.api.Tree;

public class Weighing implements Cost {
    public long cq(Tree tree, int[] q) {
        return cost(tree, q, 0);
    }

    private long cost(Tree tree, int[] q, long depth) {
        if (tree instanceof Tree.Node node) {
            return cost(node.left(), q, depth + 1) + cost(node.right(), q, depth + 1);
        }
        return depth * q[((Tree.Leaf) tree).symbol()];
    }
}
