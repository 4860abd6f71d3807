package bitgrade.authoring;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The source of every decision in a {@link Gen}. All ranges include both ends, and shrink toward the lower one. */
public interface Choices {
    /** Any number in the range, which may span at most {@link Long#MAX_VALUE}; the ends come up more often. */
    long longBetween(long min, long max);

    /** A number in the range that is low in the first cases of a check and reaches {@code max} in the last. */
    int size(int min, int max);

    /** A list whose length is a {@link #size}; it shrinks by losing any of its elements. */
    <T> List<T> list(int minLength, int maxLength, Gen<T> element);

    /** As {@link #longBetween}, for an {@code int}. */
    default int between(int min, int max) {
        return (int) longBetween(min, max);
    }

    /** True or false; false is the simpler. */
    default boolean flip() {
        return between(0, 1) == 1;
    }

    /** Never true for a typical input, and mostly true for an edge. What is drawn on it costs a student only the edges. */
    default boolean unusual() {
        return flip();
    }

    /** One of the options; the first is the simplest. */
    default <T> T pick(List<T> options) {
        return options.get(between(0, options.size() - 1));
    }

    /** A {@link #list}, as an array. */
    default int[] ints(int minLength, int maxLength, Gen<Integer> element) {
        return list(minLength, maxLength, element).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Bytes made of the low eight bits of each element. */
    default byte[] bytes(int minLength, int maxLength, Gen<Integer> element) {
        List<Integer> values = list(minLength, maxLength, element);
        byte[] bytes = new byte[values.size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = values.get(i).byteValue();
        }
        return bytes;
    }

    /** A {@link #list} of the characters of an alphabet, whose first is the simplest. */
    default String string(int minLength, int maxLength, String alphabet) {
        int[] letters = alphabet.codePoints().toArray();
        int[] chosen = ints(minLength, maxLength, c -> letters[c.between(0, letters.length - 1)]);
        return new String(chosen, 0, chosen.length);
    }

    /** A number from 0 up, whose count of bits is a {@link #size}. */
    default BigInteger natural(int maxBits) {
        int bits = size(0, maxBits);
        BigInteger value = bits == 0 ? BigInteger.ZERO : BigInteger.ONE;
        for (int left = bits - 1; left > 0; left -= Integer.SIZE) {
            int width = Math.min(left, Integer.SIZE);
            value = value.shiftLeft(width).or(BigInteger.valueOf(longBetween(0, (1L << width) - 1)));
        }
        return value;
    }

    /** The same elements in any order; it shrinks toward the order given. */
    default <T> List<T> shuffled(List<T> elements) {
        List<T> shuffled = new ArrayList<>(elements);
        for (int i = 0; i < shuffled.size() - 1; i++) {
            Collections.swap(shuffled, i, between(i, shuffled.size() - 1));
        }
        return shuffled;
    }
}
