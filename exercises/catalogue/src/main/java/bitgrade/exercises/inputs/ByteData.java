package bitgrade.exercises.inputs;

import bitgrade.authoring.Choices;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Makes data for the exercises that code bytes. */
public final class ByteData {
    private ByteData() {}

    public static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** The low eight bits of each value. */
    public static byte[] of(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }

    /** All words over the first letters of the alphabet, from the empty one up to this length. */
    public static List<byte[]> words(int letters, int maxLength) {
        return Words.all(letters, maxLength).stream()
                .map(word -> of(Arrays.stream(word).map(letter -> 'a' + letter).toArray()))
                .toList();
    }

    /** Data over a few bytes, so that they repeat. */
    public static byte[] overFew(Choices choices, int mostDistinct, int maxLength) {
        boolean any = choices.unusual();
        List<Integer> alphabet = choices.list(2, mostDistinct, c -> any ? c.between(0, 255) : c.between('a', 'z'));
        return choices.bytes(1, maxLength, c -> c.pick(alphabet));
    }

    /**
     * Runs of 1, 1, 2, 3, 5, … equal bytes, which give the longest codes for their length. The last run takes what is
     * left over, since one short run more would split the tree in two and shorten its codes.
     */
    public static byte[] fibonacciRuns(int length) {
        byte[] data = new byte[length];
        int start = 0;
        int run = 1;
        int previous = 0;
        for (int value = 120; start + run <= length; value++) {
            Arrays.fill(data, start, length, (byte) value);
            start += run;
            run += previous;
            previous = run - previous;
        }
        return data;
    }

    /** All eight bits, highest first. */
    public static String binary(byte value) {
        return Integer.toBinaryString(256 + Byte.toUnsignedInt(value)).substring(1);
    }
}
