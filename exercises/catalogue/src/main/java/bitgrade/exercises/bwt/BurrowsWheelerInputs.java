package bitgrade.exercises.bwt;

import bitgrade.api.BurrowsWheeler.Transformed;
import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.ByteWords;
import bitgrade.exercises.inputs.EveryValue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Data for the Burrows-Wheeler transform, much of it periodic. */
final class BurrowsWheelerInputs {
    private BurrowsWheelerInputs() {}

    static List<byte[]> smallest() {
        return ByteWords.all(2, 4).stream().filter(word -> word.length > 0).toList();
    }

    static List<byte[]> edges() {
        return Stream.concat(
                        EveryValue.words().stream(),
                        Stream.of(
                                        "\177\200",
                                        "\377\0\1",
                                        "A\303\251B",
                                        "\200\0\377\0\200A",
                                        "\377A\377A\377A",
                                        "\0A\0\0$",
                                        "aB Ab\n",
                                        "CABCABCAB",
                                        "BAABBAAB")
                                .map(ByteWords::of))
                .toList();
    }

    static byte[] data(Choices choices) {
        int copies = choices.pick(List.of(1, 1, 1, 2, 3));
        byte[] word = ByteWords.repetitive(choices, 2, 14 / copies);
        return ByteWords.of(IntStream.range(0, copies * word.length)
                .map(i -> word[i % word.length])
                .toArray());
    }

    /** Some of its rotations agree on their first n bytes. */
    static byte[] lateDifference(int n) {
        return ByteWords.of("A".repeat(n) + "C" + "A".repeat(n) + "B");
    }

    /** The transform of B followed by n - 1 times A. That data is the last row, and the only B ends the first. */
    static Transformed oneHighByteFirst(int n) {
        return new Transformed(n - 1, ByteWords.of("B" + "A".repeat(n - 1)));
    }

    /** The most copies of one word that make up the data. */
    static int copies(byte[] data) {
        int n = data.length;
        int period = 1;
        while (n % period != 0 || !Arrays.equals(data, 0, n - period, data, period, n)) {
            period++;
        }
        return n / period;
    }
}
