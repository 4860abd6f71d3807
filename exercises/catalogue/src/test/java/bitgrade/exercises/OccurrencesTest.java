package bitgrade.exercises;

import bitgrade.api.Count;
import bitgrade.api.Occurrences;
import bitgrade.authoring.Slip;
import bitgrade.reference.OccurrencesReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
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

    @Slip("hint.table")
    static class ScansForEachByteBelow255 extends OnePassForEachByte {
        @Override
        public int[] occurrences(byte[] text) {
            return IntStream.range(0, 255)
                    .map(value -> (int) IntStream.range(0, text.length)
                            .filter(i -> text[i] == (byte) value)
                            .count())
                    .toArray();
        }
    }

    @Slip("hint.table")
    static class CopiesAMapUpTo254 extends OnePassForEachByte {
        @Override
        public int[] occurrences(byte[] text) {
            Map<Integer, Integer> seen = new HashMap<>();
            for (byte b : text) {
                seen.merge(Byte.toUnsignedInt(b), 1, Integer::sum);
            }
            int[] table = new int[256];
            for (int value = 0; value < 255; value++) {
                table[value] = seen.getOrDefault(value, 0);
            }
            return table;
        }
    }

    @Slip("hint.signed")
    static class ComparesWithTheSignedByte extends OnePassForEachByte {
        @Override
        public int[] occurrences(byte[] text) {
            return IntStream.range(0, 256)
                    .map(value -> (int) IntStream.range(0, text.length)
                            .filter(i -> text[i] == value)
                            .count())
                    .toArray();
        }
    }

    @Slip("hint.signed")
    static class CastsToChar extends OnePassForEachByte {
        @Override
        public int[] occurrences(byte[] text) {
            int[] table = new int[256];
            for (int i = text.length - 1; i >= 0; i--) {
                table[(char) text[i]] += 1;
            }
            return table;
        }
    }

    @Slip("hint.signed")
    static class SkipsNegativeBytes extends OnePassForEachByte {
        @Override
        public int[] occurrences(byte[] text) {
            int[] table = new int[256];
            IntStream.range(0, text.length).filter(i -> text[i] >= 0).forEach(i -> table[text[i]]++);
            return table;
        }
    }
}
