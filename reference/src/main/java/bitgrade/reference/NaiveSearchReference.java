package bitgrade.reference;

import bitgrade.api.NaiveSearch;

/** Tries each window from left to right. */
public class NaiveSearchReference implements NaiveSearch {
    @Override
    public int find(String pattern, CharSequence text) {
        for (int start = 0; start + pattern.length() <= text.length(); start++) {
            if (matchesAt(pattern, text, start)) {
                return start;
            }
        }
        return -1;
    }

    private static boolean matchesAt(String pattern, CharSequence text, int start) {
        for (int i = 0; i < pattern.length(); i++) {
            if (text.charAt(start + i) != pattern.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
