package bitgrade.api;

/**
 * Finds a pattern in a text, comparing from right to left and moving on by the larger of two safe shifts.
 *
 * <p>Characters have codes from 0 to 255. The searches of the Java library are off limits.
 */
public interface BoyerMoore {
    /**
     * Gives, for each index, the length of the longest suffix of the pattern that also ends there. The work is linear.
     *
     * @param pattern at least one character
     */
    int[] suffixes(String pattern);

    /**
     * Gives, for each index, the least shift of 1 or more after a mismatch there. The shifted pattern agrees with all
     * that matched after the index, and does not bring the same character under the mismatch. The work is linear.
     *
     * @param pattern at least one character
     */
    int[] goodSuffix(String pattern);

    /**
     * Gives the first index at which the pattern occurs in the text, or -1 if it does not occur. It reads less than
     * half of a long text that has none of a long pattern's characters, and at most 3n characters for {@code baa...a}
     * in n times {@code a}.
     *
     * @param pattern at least one character
     * @param text possibly empty; not a {@code String}
     */
    int find(String pattern, CharSequence text);
}
