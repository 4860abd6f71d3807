package bitgrade.reference;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bitgrade.api.Rans;
import bitgrade.api.Rans.Decoded;
import bitgrade.api.Rans.Step;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RansReferenceTest {
    private final Rans reference = new RansReference();

    @Test
    void givesTheWorkedExamples() {
        int[] q = {5, 1, 1};
        int[] word = {0, 1, 2, 0, 0, 0, 0};
        assertThat(IntStream.rangeClosed(0, 7)
                        .map(n -> reference
                                .encode(ZERO, Arrays.copyOf(word, n), q)
                                .intValue()))
                .containsExactly(0, 0, 5, 41, 57, 79, 109, 151);
        assertDecodes(BigInteger.valueOf(151), q, ZERO, word);
        assertThat(reference.encode(TEN, new int[] {2, 0}, new int[] {2, 0, 1})).isEqualTo(48);
        assertThat(reference.countWords(new int[] {2, 0, 1})).isEqualTo(3);
        assertThat(reference.countWords(q)).isEqualTo(42);
        assertThat(reference.countWords(new int[] {15, 4, 1})).isEqualTo(77_520);
    }

    /** Deal the numbers out to the symbols, each taking its count in turn: E(x, s) is number x of the pile of s. */
    @Test
    void agreesWithDealingOnAllSmallTables() {
        for (int[] q : smallTables()) {
            List<Integer> round = IntStream.range(0, q.length)
                    .boxed()
                    .flatMap(symbol -> Collections.nCopies(q[symbol], symbol).stream())
                    .toList();
            int[] piles = new int[q.length];
            for (int y = 0; y < 30; y++) {
                int symbol = round.get(y % round.size());
                BigInteger x = BigInteger.valueOf(piles[symbol]++);
                assertThat(reference.e(x, symbol, q)).isEqualTo(y);
                assertThat(reference.invE(BigInteger.valueOf(y), q)).isEqualTo(new Step(x, symbol));
            }
        }
    }

    @Test
    void writesDecimalDigitsForTenEqualCounts() {
        int[] q = IntStream.generate(() -> 1).limit(10).toArray();
        int[] word = new Random(1).ints(60, 0, 10).toArray();
        BigInteger y =
                new BigInteger(Arrays.stream(word).mapToObj(String::valueOf).collect(Collectors.joining("", "1", "")));
        assertThat(reference.encode(ONE, word, q)).isEqualTo(y);
        assertDecodes(y, q, ONE, word);
    }

    @Test
    void takesTheLargestSum() {
        int[] q = {Integer.MAX_VALUE - 1, 1};
        BigInteger y = BigInteger.valueOf(2L * Integer.MAX_VALUE - 1);
        assertThat(reference.e(ONE, 1, q)).isEqualTo(y);
        assertThat(reference.invE(y, q)).isEqualTo(new Step(ONE, 1));
    }

    @Test
    void rejectsASymbolWithTheCountZero() {
        int[] q = {2, 0, 1};
        assertThatIllegalArgumentException().isThrownBy(() -> reference.e(ONE, 1, q));
        assertThatIllegalArgumentException().isThrownBy(() -> reference.encode(ONE, new int[] {0, 1}, q));
    }

    @Test
    void countsAsManyWordsAsCanBeListed() {
        for (int[] q : smallTables()) {
            assertThat(reference.countWords(q)).isEqualTo(listWords(q));
        }
        assertThat(reference.countWords(new int[] {50, 50})).isEqualTo("100891344545564193334812497256");
    }

    private static int listWords(int[] left) {
        int words = 0;
        for (int symbol = 0; symbol < left.length; symbol++) {
            if (left[symbol] > 0) {
                int[] rest = left.clone();
                rest[symbol]--;
                words += listWords(rest);
            }
        }
        return Math.max(1, words);
    }

    private static List<int[]> smallTables() {
        return IntStream.range(1, 64)
                .mapToObj(n -> new int[] {n / 16, n / 4 % 4, n % 4})
                .toList();
    }

    private void assertDecodes(BigInteger y, int[] q, BigInteger x, int[] word) {
        Decoded decoded = reference.decode(y, word.length, q);
        assertThat(decoded.state()).isEqualTo(x);
        assertThat(decoded.word()).isEqualTo(word);
    }
}
