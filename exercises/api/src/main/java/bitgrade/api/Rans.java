package bitgrade.api;

import java.math.BigInteger;

/**
 * Stores a whole word in one number, the state, which grows little for a frequent symbol and much for a rare one.
 *
 * <p>A symbol s is an index of the table q, and {@code q[s]}, which may be 0, is its count. N is the sum of q, from 1
 * to 2^31 - 1, and c is the sum of the entries before s. States are never negative and have no upper limit.
 */
public interface Rans {
    /** A state, and the symbol that was added to it. */
    record Step(BigInteger state, int symbol) {}

    /** A state, and the word that was added to it, first symbol first. */
    record Decoded(BigInteger state, int[] word) {}

    /**
     * Adds the symbol s to the state x, giving {@code (x / q[s]) * N + x % q[s] + c}; the division rounds down.
     *
     * @throws IllegalArgumentException if the symbol's count is 0
     */
    BigInteger e(BigInteger x, int symbol, int[] q);

    /** Finds the one state and symbol that {@link #e} turns into y. */
    Step invE(BigInteger y, int[] q);

    /**
     * Adds the symbols of a word to the state x with {@link #e}, from the first to the last.
     *
     * @throws IllegalArgumentException if the word holds a symbol whose count is 0
     */
    BigInteger encode(BigInteger x, int[] word, int[] q);

    /** Finds the one state and word of this length that {@link #encode} turns into y. */
    Decoded decode(BigInteger y, int length, int[] q);

    /** Counts the words that hold each symbol s exactly {@code q[s]} times. Here N is at most 1,000. */
    BigInteger countWords(int[] q);
}
