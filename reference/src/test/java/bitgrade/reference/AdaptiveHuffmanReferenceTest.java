package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AdaptiveHuffmanReferenceTest {
    private final AdaptiveHuffmanReference reference = new AdaptiveHuffmanReference();

    @Test
    void codesTheExamples() {
        assertThat(reference.encode("abracadabra".getBytes(StandardCharsets.US_ASCII)))
                .hasSize(60);
        assertThat(reference.encode(new byte[] {'a', 'b', 'b', 'b'})).isEqualTo("01100001" + "001100010" + "01" + "1");
        assertThat(reference.encode(new byte[0])).isEmpty();
    }

    @Test
    void followsTheRulesOnAllShortWords() {
        SmallTrees.arrays(5, 0, 1, 127, 255).forEach(this::check);
    }

    @Test
    void followsTheRulesWithAllBytes() {
        check(new Random(1).ints(3_000, 0, 256).toArray());
    }

    private void check(int[] word) {
        byte[] data = new byte[word.length];
        for (int i = 0; i < word.length; i++) {
            data[i] = (byte) word[i];
        }
        String bits = byTheRules(word);
        assertThat(reference.encode(data)).isEqualTo(bits);
        assertThat(reference.decode(bits)).isEqualTo(data);
    }

    /** Positions from 512 down, each holding a byte, or 256 plus the position of its left child. */
    private static String byTheRules(int[] word) {
        List<Integer> held = new ArrayList<>(Collections.nCopies(513, -1));
        List<Integer> weights = new ArrayList<>(Collections.nCopies(513, 0));
        int empty = 512;
        StringBuilder bits = new StringBuilder();
        for (int value : word) {
            int at = held.indexOf(value);
            int start = bits.length();
            for (int up = at < 0 ? empty : at; up < 512; up = held.indexOf(256 + up - up % 2)) {
                bits.insert(start, up % 2);
            }
            if (at < 0) {
                bits.append(Integer.toBinaryString(256 + value).substring(1));
                held.set(empty, 256 + empty - 2);
                at = empty - 1;
                held.set(at, value);
                empty -= 2;
            }
            while (at >= 0) {
                int highest = weights.lastIndexOf(weights.get(at));
                if (highest != held.indexOf(256 + at - at % 2)) {
                    Collections.swap(held, at, highest);
                    at = highest;
                }
                weights.set(at, weights.get(at) + 1);
                at = held.indexOf(256 + at - at % 2);
            }
        }
        return bits.toString();
    }
}
