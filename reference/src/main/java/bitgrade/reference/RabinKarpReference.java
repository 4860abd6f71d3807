package bitgrade.reference;

import bitgrade.api.RabinKarp;

/** Rabin-Karp that reduces modulo q before each product, so that all fits in a long. */
public class RabinKarpReference implements RabinKarp {
    @Override
    public long hash(String s, long r, long q) {
        long hash = 0;
        for (int i = 0; i < s.length(); i++) {
            hash = (hash * r + s.charAt(i)) % q;
        }
        return hash;
    }

    @Override
    public long roll(long hash, char out, char in, long topPower, long r, long q) {
        long rest = Math.floorMod(hash - out * topPower, q);
        return (rest * r + in) % q;
    }

    @Override
    public int find(String pattern, CharSequence text, long r, long q) {
        int length = pattern.length();
        if (length > text.length()) {
            return -1;
        }
        long topPower = 1;
        for (int i = 1; i < length; i++) {
            topPower = topPower * r % q;
        }
        long wanted = hash(pattern, r, q);
        long window = hash(text.subSequence(0, length).toString(), r, q);
        int start = 0;
        while (window != wanted || !matchesAt(pattern, text, start)) {
            if (start + length == text.length()) {
                return -1;
            }
            window = roll(window, text.charAt(start), text.charAt(start + length), topPower, r, q);
            start++;
        }
        return start;
    }

    private static boolean matchesAt(String pattern, CharSequence text, int start) {
        return pattern.contentEquals(text.subSequence(start, start + pattern.length()));
    }
}
