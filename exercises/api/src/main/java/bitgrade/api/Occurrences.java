package bitgrade.api;

import java.util.List;

/** Counts how often each byte occurs in a text, which is the first step of most compressors. */
public interface Occurrences {
    /**
     * Counts the bytes of a text, each read as a number from 0 to 255.
     *
     * @param text any bytes, possibly none
     * @return 256 counts: the entry at index b says how often the byte b occurs
     */
    int[] occurrences(byte[] text);

    /**
     * Lists the symbols that occur, with their counts.
     *
     * @param counts a table of any length, whose entry at index s is the count of the symbol s; none is negative
     * @return one {@link Count} for each entry above 0, by rising symbol
     */
    List<Count> nonzero(int[] counts);
}
