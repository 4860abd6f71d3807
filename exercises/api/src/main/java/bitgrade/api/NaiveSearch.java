package bitgrade.api;

/**
 * Finds a pattern in a text by trying each place in turn.
 *
 * <p>Characters have codes from 0 to 255. The searches of the Java library are off limits.
 */
public interface NaiveSearch {
    /**
     * Gives the first index at which the pattern occurs in the text, or -1 if it does not occur.
     *
     * @param pattern at least one character
     * @param text possibly empty; not a {@code String}
     */
    int find(String pattern, CharSequence text);
}
