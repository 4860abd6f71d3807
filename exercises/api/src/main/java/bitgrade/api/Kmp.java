package bitgrade.api;

/**
 * Finds a pattern in a text in one pass, as Knuth, Morris and Pratt do.
 *
 * <p>A proper border of a string is a shorter string that it both starts and ends with. Characters have codes from 0 to
 * 255. The searches of the Java library are off limits.
 */
public interface Kmp {
    /**
     * Gives, for each index i, the length of the longest proper border of the first i + 1 characters. The work is
     * linear.
     *
     * @param pattern at least one character
     */
    int[] borders(String pattern);

    /**
     * Gives the first index at which the pattern occurs in the text, or -1 if it does not occur. It may read a
     * character of the text again, but never goes back to an earlier one.
     *
     * @param pattern at least one character
     * @param text possibly empty; not a {@code String}
     */
    int find(String pattern, CharSequence text);
}
