package bitgrade.api;

/** Measures how many bits a text takes when a tree gives each symbol its code. */
public interface Cost {
    /**
     * Adds up, over all leaves, the weight of the leaf's symbol times the depth of the leaf.
     *
     * @param tree any tree; its root has depth 0
     * @param q the weight of each symbol, from 0 to {@link Integer#MAX_VALUE}; it may also hold symbols that the tree
     *     lacks, and these cost nothing
     */
    long cq(Tree tree, int[] q);
}
