package bitgrade.exercises;

import bitgrade.api.Pyramidal;
import bitgrade.authoring.Slip;
import bitgrade.exercises.pyramidal.PyramidalSlips;
import bitgrade.reference.PyramidalReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;

class PyramidalTest extends ExerciseTest {
    PyramidalTest() {
        super("pyramidal");
    }

    @Right
    static class LongestFirstInATie implements Pyramidal {
        @Override
        public Recoded encode(String bits) {
            List<Integer> runs = runs(bits);
            TreeSet<Integer> ranking = new TreeSet<>(order(runs));
            ranking.addAll(runs.stream().distinct().toList());
            List<Integer> table = new ArrayList<>(ranking);
            return new Recoded(
                    Arrays.stream(bits.split("1", -1))
                            .map(run -> "0".repeat(table.indexOf(run.length()) + 1))
                            .collect(Collectors.joining("1")),
                    table.stream().mapToInt(Integer::intValue).toArray());
        }

        List<Integer> runs(String bits) {
            return Arrays.stream(bits.split("1+"))
                    .map(String::length)
                    .filter(length -> length > 0)
                    .toList();
        }

        Comparator<Integer> order(List<Integer> runs) {
            return byFrequency(runs).thenComparing(length -> length).reversed();
        }

        static Comparator<Integer> byFrequency(List<Integer> runs) {
            return Comparator.comparing(length -> Collections.frequency(runs, length));
        }

        @Override
        public String decode(Recoded recoded) {
            return Arrays.stream(recoded.bits().split("1", -1))
                    .map(run -> run.isEmpty() ? "" : "0".repeat(recoded.table()[run.length() - 1]))
                    .collect(Collectors.joining("1"));
        }
    }

    @Slip("hint.rising")
    static class NotReversed extends LongestFirstInATie {
        @Override
        Comparator<Integer> order(List<Integer> runs) {
            return byFrequency(runs).thenComparing(length -> -length);
        }
    }

    @Slip("hint.ties")
    static class SetWithoutTieBreak extends LongestFirstInATie {
        @Override
        Comparator<Integer> order(List<Integer> runs) {
            return byFrequency(runs).reversed();
        }
    }

    @Slip("hint.emptyRuns")
    static class KeepsEmptyPieces extends LongestFirstInATie {
        @Override
        List<Integer> runs(String bits) {
            return Arrays.stream(bits.split("1")).map(String::length).toList();
        }
    }

    @Slip("hint.lastRun")
    static class CountsAtEachOne extends LongestFirstInATie {
        @Override
        List<Integer> runs(String bits) {
            List<Integer> runs = new ArrayList<>();
            int zeros = 0;
            for (int i = 0; i < bits.length(); i++) {
                if (bits.charAt(i) == '1' && zeros > 0) {
                    runs.add(zeros);
                }
                zeros = bits.charAt(i) == '1' ? 0 : zeros + 1;
            }
            return runs;
        }
    }

    @Faulty
    static class DecodesOnlyItsOwnTies extends PyramidalReference {
        @Override
        public String decode(Recoded recoded) {
            return super.decode(
                    new Recoded(recoded.bits(), encode(super.decode(recoded)).table()));
        }
    }

    @Faulty
    static class BitsFollowAnotherTable extends PyramidalReference {
        @Override
        public Recoded encode(String bits) {
            Recoded right = super.encode(bits);
            return new Recoded(right.table().length > 3 ? bits : right.bits(), right.table());
        }
    }

    @Faulty
    static class FrequenciesInBytes extends PyramidalSlips.Typical {
        @Override
        protected int[] ranked(Map<Integer, Integer> frequencies) {
            frequencies.replaceAll((length, frequency) -> frequency & 0xFF);
            return super.ranked(frequencies);
        }
    }
}
