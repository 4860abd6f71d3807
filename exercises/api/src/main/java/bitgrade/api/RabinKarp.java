package bitgrade.api;

/**
 * Finds a pattern in a text by comparing its hash with that of each window of the text.
 *
 * <p>Characters have codes from 0 to 255. The base {@code r} and the modulus {@code q} are from 2 to {@code
 * Integer.MAX_VALUE}. The searches of the Java library are off limits.
 */
public interface RabinKarp {
    /**
     * Reads the character codes as the digits of a number in base r, highest first, and gives it modulo q.
     *
     * @param s at least one character
     * @return a number from 0 to q - 1
     */
    long hash(String s, long r, long q);

    /**
     * Gives the hash of a window that has moved on by one place.
     *
     * @param hash the hash before the move
     * @param out the first character before the move
     * @param in the last character after the move
     * @param topPower r to the power (length of the window - 1), modulo q
     * @return a number from 0 to q - 1
     */
    long roll(long hash, char out, char in, long topPower, long r, long q);

    /**
     * Gives the first index at which the pattern occurs in the text, or -1 if it does not occur. It is right even for
     * a tiny q. With a large q, it reads at most 4n characters for {@code aa...ab} in n times {@code a}.
     *
     * @param pattern at least one character
     * @param text possibly empty; not a {@code String}
     */
    int find(String pattern, CharSequence text, long r, long q);
}
