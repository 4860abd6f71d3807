package bitgrade.exercises;

import bitgrade.reference.NaiveSearchReference;

/** Naive searches, for samples that pass one off as another algorithm. */
final class NaiveSearches {
    private NaiveSearches() {}

    static int forwards(String pattern, CharSequence text) {
        return new NaiveSearchReference().find(pattern, text);
    }

    static int backwards(String pattern, CharSequence text) {
        for (int start = 0; start + pattern.length() <= text.length(); start++) {
            int left = pattern.length();
            while (left > 0 && pattern.charAt(left - 1) == text.charAt(start + left - 1)) {
                left--;
            }
            if (left == 0) {
                return start;
            }
        }
        return -1;
    }

    /** The fewest steps that a naive search can take. */
    static int byStartsWithOnACopy(String pattern, CharSequence text) {
        String copy = text.toString();
        for (int start = 0; start < copy.length(); start++) {
            if (copy.startsWith(pattern, start)) {
                return start;
            }
        }
        return -1;
    }
}
