package bitgrade.harness.support.text;

/** Cuts long texts down to the part that matters. */
public final class Excerpts {
    private static final int LENGTH = 400;

    private Excerpts() {}

    /** The head and the tail. */
    public static String ends(String text) {
        return text.length() <= LENGTH
                ? text
                : text.substring(0, LENGTH * 3 / 4) + " … " + text.substring(text.length() - LENGTH / 4);
    }

    /** The stretch around the first place where the text differs from another; both are cut at the same point. */
    public static String around(String text, String other) {
        return around(text, other, LENGTH);
    }

    public static String around(String text, String other, int length) {
        int shared = sharedLength(text, other);
        int before = length * 3 / 10;
        int from = Math.max(text.length(), other.length()) <= length || shared < 2 * before ? 0 : shared - before;
        int to = Math.min(text.length(), from + length);
        return (from > 0 ? "…" : "") + text.substring(from, to) + (to < text.length() ? "…" : "");
    }

    /** The length of the start that two texts have in common. */
    public static int sharedLength(String first, String second) {
        int length = 0;
        while (length < first.length() && length < second.length() && first.charAt(length) == second.charAt(length)) {
            length++;
        }
        return length;
    }
}
