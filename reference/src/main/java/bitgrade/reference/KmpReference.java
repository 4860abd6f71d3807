package bitgrade.reference;

import bitgrade.api.Kmp;

/** Builds the borders by searching the pattern in itself, with the step that then searches the text. */
public class KmpReference implements Kmp {
    @Override
    public int[] borders(String pattern) {
        int[] borders = new int[pattern.length()];
        for (int i = 1; i < borders.length; i++) {
            borders[i] = extend(pattern, borders, borders[i - 1], pattern.charAt(i));
        }
        return borders;
    }

    @Override
    public int find(String pattern, CharSequence text) {
        int[] borders = borders(pattern);
        int matched = 0;
        for (int i = 0; i < text.length(); i++) {
            matched = extend(pattern, borders, matched, text.charAt(i));
            if (matched == pattern.length()) {
                return i + 1 - matched;
            }
        }
        return -1;
    }

    /** How much of the pattern matches once one more character is read. */
    private static int extend(String pattern, int[] borders, int matched, char next) {
        int length = matched;
        while (pattern.charAt(length) != next) {
            if (length == 0) {
                return 0;
            }
            length = borders[length - 1];
        }
        return length + 1;
    }
}
