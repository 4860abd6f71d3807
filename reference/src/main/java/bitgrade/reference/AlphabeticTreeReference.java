package bitgrade.reference;

import bitgrade.api.AlphabeticTree;
import bitgrade.api.Tree;

/** Finds the best tree for every run of symbols, from the best trees of the shorter runs inside it. */
public class AlphabeticTreeReference implements AlphabeticTree {
    @Override
    public Tree alphaOptimal(int[] q) {
        int n = q.length;
        Tree[][] best = new Tree[n][n];
        long[][] cost = new long[n][n];
        for (int first = n - 1; first >= 0; first--) {
            best[first][first] = new Tree.Leaf(first);
            long weight = q[first];
            for (int last = first + 1; last < n; last++) {
                weight += q[last];
                int cut = bestCut(cost, first, last);
                best[first][last] = new Tree.Node(best[first][cut], best[cut + 1][last]);
                // The new root puts each leaf of the run one step deeper.
                cost[first][last] = costOfHalves(cost, first, cut, last) + weight;
            }
        }
        return best[0][n - 1];
    }

    /** The last symbol of the left subtree. */
    private static int bestCut(long[][] cost, int first, int last) {
        int best = first;
        for (int cut = first + 1; cut < last; cut++) {
            if (costOfHalves(cost, first, cut, last) < costOfHalves(cost, first, best, last)) {
                best = cut;
            }
        }
        return best;
    }

    private static long costOfHalves(long[][] cost, int first, int cut, int last) {
        return cost[first][cut] + cost[cut + 1][last];
    }

    @Override
    public String shape(Tree tree) {
        StringBuilder bits = new StringBuilder();
        write(tree, bits);
        return bits.toString();
    }

    private static void write(Tree tree, StringBuilder bits) {
        if (tree instanceof Tree.Node node) {
            bits.append('0');
            write(node.left(), bits);
            write(node.right(), bits);
        } else {
            bits.append('1');
        }
    }

    @Override
    public Tree fromShape(String bits) {
        ShapeReader reader = new ShapeReader(bits);
        Tree tree = reader.read();
        if (!reader.atEnd()) {
            throw new IllegalArgumentException("The bits go on after the tree");
        }
        return tree;
    }

    private static final class ShapeReader {
        private final String bits;
        private int nextBit;
        private int nextSymbol;

        ShapeReader(String bits) {
            this.bits = bits;
        }

        Tree read() {
            if (atEnd()) {
                throw new IllegalArgumentException("The bits end before the tree does");
            }
            return bits.charAt(nextBit++) == '1' ? new Tree.Leaf(nextSymbol++) : new Tree.Node(read(), read());
        }

        boolean atEnd() {
            return nextBit == bits.length();
        }
    }
}
