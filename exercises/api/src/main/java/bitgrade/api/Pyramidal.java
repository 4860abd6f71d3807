package bitgrade.api;

/**
 * Rewrites the runs of zeros in a string of 0 and 1, so that the most frequent lengths become the shortest.
 *
 * <p>A run is a stretch of one or more zeros with no further zero on either side. The ones stay as they are.
 */
public interface Pyramidal {
    /** The rewritten bits, in which a run of i + 1 zeros stands for a run of {@code table[i]} zeros. */
    record Recoded(String bits, int[] table) {}

    /**
     * Rewrites the bits, which may be none. The table lists each length of a run once, the most frequent first. Lengths
     * that are equally frequent may come in any order.
     */
    Recoded encode(String bits);

    /** Gives back the bits from any right answer of {@link #encode}, however its ties are ordered. */
    String decode(Recoded recoded);
}
