package bitgrade.api;

/**
 * Codes a word with rANS in a state of k bits, by moving the state's lowest bits out before it grows too large.
 *
 * <p>A symbol s is an index of the table q, and {@code q[s]} is its count. The counts sum to N = 2^b, with b from 0 to
 * 30, and k is from b + 1 to 62. A count may be 0, and then its symbol is in no word. With c the sum of the entries
 * before s, {@code E(x, s) = (x / q[s]) * N + x % q[s] + c}.
 */
public interface RansStream {
    /** The last state, and the bits that were moved out, as 0 and 1 in the order in which they left. */
    record Coded(long state, String bits) {}

    /**
     * Codes a word, starting from the state 2^(k - 1).
     *
     * <p>For each symbol s, from the first to the last: while the state is at least {@code q[s] * 2^(k - b)}, append
     * its lowest bit to the bits and halve it, rounding down; then replace the state x by E(x, s).
     */
    Coded encode(int[] word, int[] q, int k);

    /** Gives back the word, of this length, that {@link #encode} turned into {@code coded} with the same q and k. */
    int[] decode(Coded coded, int length, int[] q, int k);
}
