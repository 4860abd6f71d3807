package bitgrade.reference;

import bitgrade.api.Horspool;
import java.util.Arrays;

/** Shifts each window by what its last character allows. */
public class HorspoolReference implements Horspool {
    private static final int CHARACTERS = 256;

    @Override
    public int[] rightmost(String pattern) {
        int[] rightmost = new int[CHARACTERS];
        Arrays.fill(rightmost, -1);
        for (int i = 0; i < pattern.length() - 1; i++) {
            rightmost[pattern.charAt(i)] = i;
        }
        return rightmost;
    }

    @Override
    public int find(String pattern, CharSequence text) {
        int[] rightmost = rightmost(pattern);
        int last = pattern.length() - 1;
        int start = 0;
        while (start + last < text.length()) {
            int i = last;
            while (text.charAt(start + i) == pattern.charAt(i)) {
                if (i == 0) {
                    return start;
                }
                i--;
            }
            start += last - rightmost[text.charAt(start + last)];
        }
        return -1;
    }
}
