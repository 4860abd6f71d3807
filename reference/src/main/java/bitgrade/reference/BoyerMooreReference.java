package bitgrade.reference;

import bitgrade.api.BoyerMoore;

/** Boyer-Moore with the bad character rule and the strong good suffix rule. */
public class BoyerMooreReference implements BoyerMoore {
    private static final int CHARACTERS = 256;

    @Override
    public int[] suffixes(String pattern) {
        int last = pattern.length() - 1;
        int[] lengths = new int[pattern.length()];
        lengths[last] = pattern.length();
        // The characters after left, up to right, equal the end of the pattern, whose entries are known already.
        int left = last;
        int right = last;
        for (int i = last - 1; i >= 0; i--) {
            int length = Math.min(Math.max(0, i - left), lengths[last - (right - i)]);
            while (length <= i && pattern.charAt(i - length) == pattern.charAt(last - length)) {
                length++;
            }
            lengths[i] = length;
            if (i - length < left) {
                left = i - length;
                right = i;
            }
        }
        return lengths;
    }

    @Override
    public int[] goodSuffix(String pattern) {
        int last = pattern.length() - 1;
        int[] suffixes = suffixes(pattern);
        int[] shifts = shiftsPastTheMismatch(suffixes);
        // A longest suffix that ends here follows another character than at the end. Later ones give smaller shifts.
        for (int end = 0; end < last; end++) {
            shifts[last - suffixes[end]] = last - end;
        }
        return shifts;
    }

    /** The least shifts that leave only a start of the pattern, if anything, under the end of what matched. */
    private static int[] shiftsPastTheMismatch(int[] suffixes) {
        int length = suffixes.length;
        int[] shifts = new int[length];
        int overlap = 0;
        for (int matched = 0; matched < length; matched++) {
            shifts[length - 1 - matched] = length - overlap;
            if (suffixes[matched] == matched + 1) {
                overlap = matched + 1;
            }
        }
        return shifts;
    }

    @Override
    public int find(String pattern, CharSequence text) {
        int[] goodSuffix = goodSuffix(pattern);
        int[] endOfRightmost = new int[CHARACTERS];
        for (int i = 0; i < pattern.length(); i++) {
            endOfRightmost[pattern.charAt(i)] = i + 1;
        }
        int start = 0;
        while (start + pattern.length() <= text.length()) {
            int i = pattern.length() - 1;
            while (text.charAt(start + i) == pattern.charAt(i)) {
                if (i == 0) {
                    return start;
                }
                i--;
            }
            int badCharacter = i + 1 - endOfRightmost[text.charAt(start + i)];
            start += Math.max(goodSuffix[i], badCharacter);
        }
        return -1;
    }
}
