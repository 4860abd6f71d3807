package bitgrade.exercises.pyramidal;

import bitgrade.authoring.Slip;
import bitgrade.reference.PyramidalReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** Known mistakes in pyramidal recoding. */
public final class PyramidalSlips {
    private PyramidalSlips() {}

    @Slip("hint.rising")
    public static class RarestFirst extends PyramidalReference {
        @Override
        protected int[] ranked(Map<Integer, Integer> frequencies) {
            return frequencies.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .mapToInt(Map.Entry::getKey)
                    .toArray();
        }
    }

    @Slip("hint.ties")
    public static class KeyedByFrequency extends PyramidalReference {
        @Override
        protected int[] ranked(Map<Integer, Integer> frequencies) {
            Map<Integer, Integer> lengths = new TreeMap<>();
            frequencies.forEach((length, frequency) -> lengths.put(-frequency, length));
            return lengths.values().stream().mapToInt(Integer::intValue).toArray();
        }
    }

    @Slip("hint.emptyRuns")
    public static class CountsEmptyRuns extends PyramidalReference {
        @Override
        protected List<Integer> runLengths(String bits) {
            return Arrays.stream(bits.split("1")).map(String::length).toList();
        }
    }

    @Slip("hint.emptyRuns")
    public static class CountsEmptyRunsAtTheEndToo extends PyramidalReference {
        @Override
        protected List<Integer> runLengths(String bits) {
            return Arrays.stream(bits.split("1", -1)).map(String::length).toList();
        }
    }

    @Slip("hint.lastRun")
    public static class DoesNotCountTheLastRun extends PyramidalReference {
        @Override
        protected List<Integer> runLengths(String bits) {
            return super.runLengths(upToTheLastOne(bits));
        }
    }

    @Slip("hint.lastRun")
    public static class DoesNotWriteTheLastRun extends PyramidalReference {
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
