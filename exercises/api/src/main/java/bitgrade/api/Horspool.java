package bitgrade.api;

/**
 * Finds a pattern in a text, moving on after each mismatch as far as the text's character under the pattern's end
 * allows.
 *
 * <p>Characters have codes from 0 to 255. The searches of the Java library are off limits.
 */
public interface Horspool {
    /**
     * Gives, for each of the 256 character codes, its last index in the pattern, or -1 if there is none. The final
     * position of the pattern does not count.
     *
     * @param pattern at least one character
     */
    int[] rightmost(String pattern);

    /**
     * Gives the first index at which the pattern occurs in the text, or -1 if it does not occur. It reads less than
     * half of a long text that has none of a long pattern's characters, so it makes no copy.
     *
     * @param pattern at least one character
     * @param text possibly empty; not a {@code String}
     */
    int find(String pattern, CharSequence text);
}
