package bitgrade.exercises.pyramidal;

import bitgrade.api.Pyramidal.Recoded;
import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Bits and recodings for the pyramidal checks. */
final class PyramidalInputs {
    private PyramidalInputs() {}

    static List<String> smallest() {
        return Words.all(2, 4).stream()
                .map(word -> Arrays.stream(word).mapToObj(String::valueOf).collect(Collectors.joining()))
                .toList();
    }

    /** Runs of these lengths, with a 1 between each two. */
    static String runs(int... lengths) {
        return Arrays.stream(lengths).mapToObj("0"::repeat).collect(Collectors.joining("1"));
    }

    static String bits(Choices choices) {
        return runs(choices.ints(2, 12, c -> c.pick(List.of(1, 2, 0, 3, 5, 11))));
    }

    /** Each length from 1 to n once. */
    static String staircase(int n) {
        return runs(IntStream.rangeClosed(1, n).toArray());
    }

    /** Four lengths whose frequencies are n, n, n + 1 and 100. */
    static String closeFrequencies(int n) {
        return "010010001".repeat(n) + "0001" + "00001".repeat(Math.min(n, 100));
    }

    /** All lengths tie, and the longest is listed first. */
    static Recoded fallingTable(int n) {
        return new Recoded(staircase(n), IntStream.range(0, n).map(i -> n - i).toArray());
    }

    /** Any table is right for bits in which no run is more frequent than a shorter one. */
    static Recoded recoded(Choices choices) {
        int[] frequencies = choices.ints(1, 5, c -> c.between(1, 3));
        Arrays.sort(frequencies);
        List<Integer> gaps = new ArrayList<>(Collections.nCopies(choices.between(0, 3), 0));
        for (int i = 0; i < frequencies.length; i++) {
            gaps.addAll(Collections.nCopies(frequencies[i], frequencies.length - i));
        }
        List<Integer> table = choices.shuffled(List.of(1, 2, 3, 4, 6, 11)).subList(0, frequencies.length);
        return new Recoded(runs(array(choices.shuffled(gaps))), array(table));
    }

    private static int[] array(List<Integer> numbers) {
        return numbers.stream().mapToInt(Integer::intValue).toArray();
    }
}
