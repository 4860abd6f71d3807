package bitgrade.api;

import java.math.BigInteger;
import java.util.List;

/**
 * Writes numbers of any size as strings of 0 and 1 that can be read back without separators.
 *
 * <p>These variants can code 0, so they differ from the Elias codes in textbooks. No number is negative.
 */
public interface Elias {
    /** Gives n ones and then a zero. */
    String unary(int n);

    /** Gives n in binary, highest bit first and without leading zeros, so the empty string for 0. */
    String beta(BigInteger n);

    /** Gives the length of {@code beta(n)} in {@link #unary}, and then {@code beta(n)}. */
    String gamma(BigInteger n);

    /**
     * Gives w(n) and then a zero.
     *
     * <p>w(0) is empty. For any other n, w(n) is w(length of {@code beta(n)} - 1) and then {@code beta(n)}.
     */
    String omega(BigInteger n);

    /**
     * Reads the numbers from {@link #gamma} codes laid end to end, of which there may be none.
     *
     * @throws IllegalArgumentException if the bits stop inside a code
     */
    List<BigInteger> decodeGamma(String bits);

    /**
     * Reads the numbers from {@link #omega} codes laid end to end, of which there may be none.
     *
     * @throws IllegalArgumentException if the bits stop inside a code
     */
    List<BigInteger> decodeOmega(String bits);
}
