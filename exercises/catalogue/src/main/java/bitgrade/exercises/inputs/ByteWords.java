package bitgrade.exercises.inputs;

import bitgrade.authoring.Choices;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/** Makes words of bytes, which are given as numbers from 0 to 255. */
public final class ByteWords {
    private static final List<List<Integer>> ALPHABETS = List.of(
            List.of(65, 66),
            List.of(65, 66, 67, 68),
            List.of(0, 1, 255),
            List.of(127, 128),
            List.of(10, 36, 169, 195, 254));

    private ByteWords() {}

    public static byte[] of(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    /** One byte for each character. */
    public static byte[] of(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** All words over the first letters from A, from the empty one up to this length. */
    public static List<byte[]> all(int letters, int maxLength) {
        return Words.all(letters, maxLength).stream()
                .map(word -> of(IntStream.of(word).map(symbol -> 'A' + symbol).toArray()))
                .toList();
    }

    /** A word of few different bytes, so that they repeat; unusual ones may be above 127, and no valid text. */
    public static byte[] repetitive(Choices choices, int minLength, int maxLength) {
        List<Integer> alphabet = !choices.unusual()
                ? choices.pick(ALPHABETS.subList(0, 2))
                : choices.flip()
                        ? choices.list(2, 5, c -> c.between(0, 255))
                        : choices.pick(ALPHABETS.subList(2, ALPHABETS.size()));
        return choices.bytes(minLength, maxLength, c -> c.pick(alphabet));
    }

    /** A patternless word of so many different bytes, spread from 0 to 255. */
    public static byte[] noise(int length, int values) {
        return of(IntStream.of(Noise.ints(length, values))
                .map(value -> value * 255 / (values - 1))
                .toArray());
    }
}
