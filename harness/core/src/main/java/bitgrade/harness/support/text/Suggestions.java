package bitgrade.harness.support.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Words the error for a word that is not one of the valid ones. */
public final class Suggestions {
    private static final int MOST_TO_LIST = 12;

    private Suggestions() {}

    /** Names the unknown word and the nearest of the valid ones, of which there is at least one. */
    public static String unknown(String kind, String word, Collection<String> valid) {
        String nearest = valid.stream()
                .min(Comparator.comparingInt(candidate -> distance(word, candidate)))
                .orElseThrow();
        String choices = valid.size() > 1 && valid.size() <= MOST_TO_LIST
                ? " The choices are: " + String.join(", ", valid) + "."
                : "";
        return "Unknown " + kind + " \"" + word + "\". Did you mean \"" + nearest + "\"?" + choices;
    }

    private static int distance(String word, String candidate) {
        String typed = word.toLowerCase(Locale.ROOT);
        String meant = candidate.toLowerCase(Locale.ROOT);
        int edits = LevenshteinDistance.getDefaultInstance().apply(typed, meant);
        // A word that was cut short, such as "optimal", is near however much of it is missing.
        return typed.length() > 2 && meant.contains(typed) ? Math.min(edits, 1) : edits;
    }
}
