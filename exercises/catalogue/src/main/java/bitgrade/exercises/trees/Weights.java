package bitgrade.exercises.trees;

import bitgrade.api.Count;
import bitgrade.authoring.Choices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes the weights of symbols. */
public final class Weights {
    private static final long QUARTER_OF_INT = 1L << 29;

    private Weights() {}

    /** Every table of up to {@code maxLength} weights in the range, shortest first; none is empty. */
    public static List<int[]> all(int maxLength, int min, int max) {
        List<int[]> tables = new ArrayList<>(List.of(new int[0]));
        for (int next = 0; tables.get(next).length < maxLength; next++) {
            int[] start = tables.get(next);
            for (int weight = min; weight <= max; weight++) {
                int[] table = Arrays.copyOf(start, start.length + 1);
                table[start.length] = weight;
                tables.add(table);
            }
        }
        return List.copyOf(tables.subList(1, tables.size()));
    }

    /** Weights from {@code min} up to a few, which brings ties, or up to some hundreds. Typical ones are above 0. */
    public static int[] small(Choices choices, int minLength, int maxLength, int min) {
        if (!choices.unusual()) {
            int most = choices.pick(List.of(6, 20, 100));
            return choices.ints(minLength, maxLength, c -> c.between(1, most));
        }
        // Ties above the cache of Integer too.
        int base = choices.pick(List.of(0, 0, 200));
        int max = choices.pick(List.of(6, 20, 300));
        return choices.ints(minLength, maxLength, c -> base + c.between(min, max));
    }

    /** Positive weights whose sums pass {@code int}, and often differ by less than a {@code float} can tell. */
    public static int[] huge(Choices choices, int minLength, int maxLength) {
        return choices.flip()
                ? choices.ints(minLength, maxLength, c -> (int) (QUARTER_OF_INT * c.between(1, 4) - c.between(1, 9)))
                : choices.ints(minLength, maxLength, c -> c.between(1, Integer.MAX_VALUE));
    }

    /** Weights in the range that follow no pattern, and are the same on every call. */
    public static int[] scattered(int length, int min, int max) {
        Random random = new Random(1);
        return IntStream.range(0, length)
                .map(i -> max - random.nextInt(max - min + 1))
                .toArray();
    }

    /** The weights as counts of the symbols 0, 1, 2, …. */
    public static List<Count> counts(int... weights) {
        return counts(IntStream.range(0, weights.length).toArray(), weights);
    }

    public static List<Count> counts(int[] symbols, int[] weights) {
        return IntStream.range(0, weights.length)
                .mapToObj(i -> new Count(symbols[i], weights[i]))
                .toList();
    }
}
