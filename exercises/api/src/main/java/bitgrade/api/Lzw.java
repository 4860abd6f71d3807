package bitgrade.api;

/**
 * Compresses bytes with a table of phrases that the reader can rebuild from the codes alone.
 *
 * <p>Every call starts with a table of 256 entries, in which the codes 0 to 255 stand for the single bytes. New entries
 * take the codes 256, 257, and so on, until the table has 2^codeBits entries; from then on it stays as it is.
 * {@code codeBits} is from 8 to 20.
 */
public interface Lzw {
    /**
     * Codes the data, which may be empty. Each step writes the code of the longest phrase in the table that the rest of
     * the data starts with; that phrase followed by the next byte, if there is one, then enters the table.
     */
    int[] compress(byte[] data, int codeBits);

    /**
     * Gives back the data that {@link #compress} turned into these codes.
     *
     * @throws IllegalArgumentException if a code is negative, or was not in the compressor's table when its turn came
     */
    byte[] decompress(int[] codes, int codeBits);

    /**
     * Writes the codes one after the other as 0 and 1, each with its highest bit first. The width starts at 8 bits.
     * Before a code that does not fit, it grows just enough for that code, and it never shrinks.
     *
     * @param codes any numbers from 0 to 2^20 - 1, possibly none
     */
    String growingBits(int[] codes);
}
