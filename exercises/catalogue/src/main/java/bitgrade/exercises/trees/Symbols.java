package bitgrade.exercises.trees;

import bitgrade.authoring.Choices;
import java.util.stream.IntStream;

/** Makes the symbols for the leaves of a tree. */
public final class Symbols {
    /** The highest symbol that the statements allow: too high for a byte, a char and the cache of {@link Integer}. */
    public static final int MAX = 100_000;

    private Symbols() {}

    /** Different symbols from 0 to {@code max}, in any order; they shrink toward 0, 1, 2, …. */
    public static int[] distinct(Choices choices, int count, int max) {
        int widest = (max + 1) / count;
        boolean any = choices.unusual();
        int step = any && choices.flip() ? choices.between(1, widest) : 1;
        int lowest = any && choices.flip() ? choices.between(0, max - step * (count - 1)) : 0;
        return choices.shuffled(IntStream.range(0, count).boxed().toList()).stream()
                .mapToInt(rank -> lowest + step * rank)
                .toArray();
    }
}
