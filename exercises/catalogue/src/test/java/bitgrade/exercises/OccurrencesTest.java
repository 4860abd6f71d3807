package bitgrade.exercises;

import bitgrade.api.Count;
import bitgrade.api.Occurrences;
import bitgrade.reference.OccurrencesReference;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.stream.IntStream;

class OccurrencesTest extends ExerciseTest {
    OccurrencesTest() {
        super("occurrences");
    }

    @Right
    static class OnePassForEachByte implements Occurrences {
        @Override
        public int[] occurrences(byte[] text) {
            return IntStream.range(0, 256)
                    .map(b -> (int) IntStream.range(0, text.length)
                            .filter(i -> text[i] == (byte) b)
                            .count())
                    .toArray();
        }

        @Override
        public List<Count> nonzero(int[] counts) {
            List<Count> found = new LinkedList<>();
            for (int symbol = counts.length - 1; symbol >= 0; symbol--) {
                if (counts[symbol] != 0) {
                    found.add(0, new Count(symbol, counts[symbol]));
                }
            }
            return found;
        }
    }

    @Faulty
    static class CountsInSixteenBits extends OccurrencesReference {
        @Override
        public int[] occurrences(byte[] text) {
            return Arrays.stream(super.occurrences(text))
                    .map(count -> (char) count)
                    .toArray();
        }
    }

    @Faulty
    static class KeepsItsCounts extends OccurrencesReference {
        private final int[] counts = new int[256];

        @Override
        public int[] occurrences(byte[] text) {
            for (byte b : text) {
                counts[b & 0xFF]++;
            }
            return counts;
        }
    }

    @Faulty
    static class SortsTheText extends OccurrencesReference {
        @Override
        public int[] occurrences(byte[] text) {
            Arrays.sort(text);
            return super.occurrences(text);
        }
    }

    @Faulty
    static class ListsInHashOrder extends OccurrencesReference {
        @Override
        public List<Count> nonzero(int[] counts) {
            return new HashSet<>(
                            super.nonzero(counts).stream().map(Count::symbol).toList())
                    .stream().map(symbol -> new Count(symbol, counts[symbol])).toList();
        }
    }
}
