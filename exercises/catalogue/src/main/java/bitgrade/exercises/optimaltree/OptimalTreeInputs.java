package bitgrade.exercises.optimaltree;

import bitgrade.api.Count;
import bitgrade.authoring.Choices;
import bitgrade.exercises.trees.Symbols;
import bitgrade.exercises.trees.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lists of counts, lowest first. */
final class OptimalTreeInputs {
    private OptimalTreeInputs() {}

    static List<Count> lettersOf(String text) {
        return text.chars()
                .distinct()
                .mapToObj(letter -> new Count(letter, (int)
                        text.chars().filter(other -> other == letter).count()))
                .sorted(Comparator.comparingInt(Count::count))
                .toList();
    }

    static List<List<Count>> smallest() {
        return Weights.all(5, 1, 3).stream()
                .map(OptimalTreeInputs::sorted)
                .distinct()
                .toList();
    }

    static List<Count> sorted(int[] weights) {
        return Weights.counts(Arrays.stream(weights).sorted().toArray());
    }

    static List<Count> withAnySymbols(Choices choices, int[] weights) {
        return Weights.counts(
                Symbols.distinct(choices, weights.length, Symbols.MAX),
                Arrays.stream(weights).sorted().toArray());
    }

    static List<Count> rising(int length) {
        return Weights.counts(IntStream.rangeClosed(1, length).toArray());
    }

    /** Fibonacci's numbers, which make the deepest tree; the first 46 fit in an int. */
    static List<Count> fibonacci(int length) {
        List<Count> counts = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            counts.add(new Count(
                    i, i < 2 ? 1 : counts.get(i - 1).count() + counts.get(i - 2).count()));
        }
        return counts;
    }
}
