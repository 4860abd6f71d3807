package bitgrade.api;

/** Builds trees in a standard form, in which no leaf is deeper than a leaf to its right. */
public interface CanonicalTree {
    /**
     * Builds the tree in standard form that has these leaves.
     *
     * @param leavesPerDepth at index d, how many leaves lie at depth d; it may end in zeros
     * @param symbols the symbols of the leaves, from left to right
     * @throws IllegalArgumentException if no tree has these numbers of leaves, or if they do not add up to the number
     *     of symbols
     */
    Tree canonical(int[] leavesPerDepth, int[] symbols);

    /** Rebuilds a tree so that each symbol keeps its depth, and the leaves go by rising depth, then rising symbol. */
    Tree canonicalize(Tree tree);
}
