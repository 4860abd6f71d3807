package bitgrade.harness.support.text;

/** Cuts a text that is too long, and ends it with an ellipsis. Lengths are in code points. */
public final class Truncation {
    /** Anything longer is a value rather than a word, and may be cut. */
    private static final int LONGEST_WORD = 40;

    private Truncation() {}

    /** For values and code. */
    public static String to(int most, String text) {
        return fits(most, text) ? text : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
    }

    /** For sentences: no word is cut in two. */
    public static String toWords(int most, String text) {
        if (fits(most, text)) {
            return text;
        }
        int end = text.offsetByCodePoints(0, most);
        int space = text.lastIndexOf(' ', end);
        return space > 0 && end - space <= LONGEST_WORD ? text.substring(0, space) + " …" : to(most, text);
    }

    private static boolean fits(int most, String text) {
        return text.codePointCount(0, text.length()) <= most;
    }
}
