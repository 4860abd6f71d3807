package bitgrade.api;

/** Builds trees whose leaves read 0, 1, 2, … from left to right, so that their shape alone says all about them. */
public interface AlphabeticTree {
    /**
     * Builds a tree of least cost among those whose leaves read 0 to {@code q.length - 1} from left to right. The cost
     * is the sum of weight times depth over the leaves; if several trees share the least cost, any of them will do.
     *
     * @param q the weight of each symbol, from 0 to {@link Integer#MAX_VALUE}; there is at least one
     */
    Tree alphaOptimal(int[] q);

    /** Writes a leaf as {@code 1}, and a node as {@code 0}, then its left subtree, then its right subtree. */
    String shape(Tree tree);

    /**
     * Builds the tree that has this {@link #shape}, with the leaves 0, 1, 2, … from left to right.
     *
     * @throws IllegalArgumentException if the bits end before the tree does, or go on after it
     */
    Tree fromShape(String bits);
}
