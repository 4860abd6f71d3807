package bitgrade.api;

/** Builds a code for whole numbers that gives the small ones few bits. */
public interface IntegersTree {
    /**
     * Builds the tree whose leaves are 0 to 2^k − 1 from left to right, and whose paths are these: for each h below k,
     * h ones, a zero and then any h bits; and last of all k ones.
     *
     * @param k from 0 to 16
     */
    Tree integers(int k);
}
