package bitgrade.api;

/**
 * Codes bytes in one pass, with a tree that both sides reshape after each byte (the FGK method). Every call starts from
 * a tree that is one empty leaf; the statement gives the rules for updating it.
 */
public interface AdaptiveHuffman {
    /**
     * Codes a byte that is in the tree by its path, and a new one by the path of the empty leaf and then its 8 bits,
     * highest first.
     *
     * @return the characters {@code 0} and {@code 1}; none for empty data
     */
    String encode(byte[] data);

    /**
     * Gives back the data.
     *
     * @param bits the whole code of some data
     */
    byte[] decode(String bits);
}
