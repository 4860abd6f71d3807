package bitgrade.api;

/**
 * A binary tree with a symbol in each leaf: either one {@link Leaf}, or a {@link Node} with two subtrees.
 *
 * <p>The path to a leaf is its code: 0 for each step left, 1 for each step right. The root has depth 0, and no symbol
 * is in a tree twice.
 */
public sealed interface Tree {
    /** A tree that is one symbol. */
    record Leaf(int symbol) implements Tree {}

    /** A tree made of two smaller ones, neither of them null. */
    record Node(Tree left, Tree right) implements Tree {}
}
