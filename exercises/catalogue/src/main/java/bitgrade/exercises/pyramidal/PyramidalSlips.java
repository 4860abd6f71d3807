package bitgrade.exercises.pyramidal;

import bitgrade.authoring.Slip;
import bitgrade.reference.PyramidalReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Known mistakes in pyramidal recoding. */
public final class PyramidalSlips {
    private PyramidalSlips() {}

    /** A right solution, with a method for each place where students slip. */
    public static class Typical extends PyramidalReference {
        @Override
        public Recoded encode(String bits) {
            Map<Integer, Integer> frequencies = new TreeMap<>();
            runLengths(bits).forEach(length -> frequencies.merge(length, 1, Integer::sum));
            int[] table = ranked(frequencies);
            Map<Integer, Integer> ranks = new HashMap<>();
            IntStream.range(0, table.length).forEach(i -> ranks.put(table[i], i + 1));
            return new Recoded(rewrite(bits, length -> ranks.getOrDefault(length, 0)), table);
        }

        @Override
        public String decode(Recoded recoded) {
            return rewrite(recoded.bits(), rank -> recoded.table()[rank - 1]);
        }

        protected List<Integer> runLengths(String bits) {
            return Arrays.stream(bits.split("1", -1))
                    .map(String::length)
                    .filter(length -> length > 0)
                    .toList();
        }

        protected int[] ranked(Map<Integer, Integer> frequencies) {
            return frequencies.entrySet().stream()
                    .sorted((a, b) -> b.getValue() - a.getValue())
                    .mapToInt(Map.Entry::getKey)
                    .toArray();
        }

        protected String rewrite(String bits, IntUnaryOperator newLength) {
            return Pattern.compile("0+")
                    .matcher(bits)
                    .replaceAll(run -> "0".repeat(newLength.applyAsInt(run.end() - run.start())));
        }
    }

    @Slip("hint.rising")
    public static class RarestFirst extends Typical {
        @Override
        protected int[] ranked(Map<Integer, Integer> frequencies) {
            return frequencies.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .mapToInt(Map.Entry::getKey)
                    .toArray();
        }
    }

    @Slip("hint.ties")
    public static class KeyedByFrequency extends Typical {
        @Override
        protected int[] ranked(Map<Integer, Integer> frequencies) {
            Map<Integer, Integer> lengths = new TreeMap<>();
            frequencies.forEach((length, frequency) -> lengths.put(-frequency, length));
            return lengths.values().stream().mapToInt(Integer::intValue).toArray();
        }
    }

    @Slip("hint.emptyRuns")
    public static class CountsEmptyRuns extends Typical {
        @Override
        protected List<Integer> runLengths(String bits) {
            return Arrays.stream(bits.split("1")).map(String::length).toList();
        }
    }

    @Slip("hint.emptyRuns")
    public static class CountsEmptyRunsAtTheEndToo extends Typical {
        @Override
        protected List<Integer> runLengths(String bits) {
            return Arrays.stream(bits.split("1", -1)).map(String::length).toList();
        }
    }

    @Slip("hint.lastRun")
    public static class DoesNotCountTheLastRun extends Typical {
        @Override
        protected List<Integer> runLengths(String bits) {
            return super.runLengths(upToTheLastOne(bits));
        }
    }

    @Slip("hint.lastRun")
    public static class DoesNotWriteTheLastRun extends Typical {
        @Override
        protected String rewrite(String bits, IntUnaryOperator newLength) {
            return super.rewrite(upToTheLastOne(bits), newLength);
        }
    }

    @Slip("hint.lastRun")
    public static class NeverSeesTheLastRun extends DoesNotWriteTheLastRun {
        @Override
        protected List<Integer> runLengths(String bits) {
            return super.runLengths(upToTheLastOne(bits));
        }
    }

    private static String upToTheLastOne(String bits) {
        return bits.substring(0, bits.lastIndexOf('1') + 1);
    }
}
