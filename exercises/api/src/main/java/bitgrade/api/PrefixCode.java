package bitgrade.api;

import java.util.List;
import java.util.Optional;

/** Writes symbols as bits and reads them back. The code of a symbol is the way to its leaf: 0 is left, 1 is right. */
public interface PrefixCode {
    /**
     * Finds the bits that lead from the root to a symbol.
     *
     * @return the empty string if the tree is just that leaf, and an empty {@code Optional} if no leaf has the symbol
     */
    Optional<String> path(Tree tree, int symbol);

    /**
     * Joins the codes of a word's symbols, first to last.
     *
     * @param tree a tree of two leaves or more
     * @throws IllegalArgumentException if the word has a symbol that is not in the tree
     */
    String encode(Tree tree, int[] word);

    /**
     * Reads codes laid end to end, and gives their symbols.
     *
     * @param tree a tree of two leaves or more
     * @throws IllegalArgumentException if the bits stop in the middle of a code
     */
    int[] decode(Tree tree, String bits);

    /** Tells whether no code of the list is the start of another one. A code that is listed twice starts its twin. */
    boolean isPrefixFree(List<String> codes);
}
