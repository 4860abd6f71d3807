package bitgrade.exercises.inputs;

import bitgrade.authoring.Choices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tables that give the count of each symbol, zeros included, and the words that they can code. */
public final class Frequencies {
    private Frequencies() {}

    /** A table of up to six counts with this sum. */
    public static int[] summingTo(Choices choices, int total) {
        int[] drawn = choices.ints(1, 5, c -> c.between(0, total));
        // A typical table has no count of 0.
        int[] cuts = (choices.unusual()
                        ? Arrays.stream(drawn)
                        : Arrays.stream(drawn)
                                .filter(cut -> cut > 0 && cut < total)
                                .distinct())
                .sorted()
                .toArray();
        int[] counts = Arrays.copyOf(cuts, cuts.length + 1);
        counts[cuts.length] = total;
        for (int i = cuts.length; i > 0; i--) {
            counts[i] -= counts[i - 1];
        }
        return counts;
    }

    /** The symbols whose count is above 0. */
    public static List<Integer> usable(int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(symbol -> counts[symbol] > 0)
                .boxed()
                .toList();
    }

    /** A word of usable symbols. */
    public static int[] word(Choices choices, int[] counts, int minLength, int maxLength) {
        List<Integer> symbols = usable(counts);
        return choices.ints(minLength, maxLength, c -> c.pick(symbols));
    }
}
