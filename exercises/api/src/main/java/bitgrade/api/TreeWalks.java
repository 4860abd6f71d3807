package bitgrade.api;

/** Measures a tree, and lists its symbols in two orders. */
public interface TreeWalks {
    /** The number of leaves. */
    int leaves(Tree tree);

    /** The number of inner nodes. Leaves do not count. */
    int nodes(Tree tree);

    /** The number of steps from the root down to the deepest leaf: 0 for a tree that is one leaf. */
    int height(Tree tree);

    /** The symbols from left to right: at each node, all of the left subtree comes before the right one. */
    int[] depthFirst(Tree tree);

    /** The symbols level by level from the root down, and from left to right within a level. */
    int[] breadthFirst(Tree tree);
}
