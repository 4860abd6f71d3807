package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.RansStream;
import bitgrade.api.RansStream.Coded;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RansStreamReferenceTest {
    private final RansStream reference = new RansStreamReference();

    @Test
    void givesTheWorkedExamples() {
        assertCodes(new int[] {0, 1, 2, 0, 0, 0, 0}, new int[] {5, 2, 1}, 5, new Coded(19, "10101101"));
        assertCodes(new int[] {0, 1, 1}, new int[] {3, 1}, 3, new Coded(7, "1011"));
    }

    @Test
    void spendsNothingOnNoSymbolsOrACertainOne() {
        assertCodes(new int[0], new int[] {1, 1}, 62, new Coded(1L << 61, ""));
        assertCodes(new int[] {0, 0}, new int[] {1}, 1, new Coded(1, ""));
    }

    @Test
    void agreesWithSearchingOnAllSmallInputs() {
        for (int first = 0; first <= 8; first++) {
            for (int second = 0; first + second <= 8; second++) {
                int[] q = {first, second, 8 - first - second};
                for (int n = 0; n < 81; n++) {
                    int[] word = IntStream.of(n / 27, n / 9 % 3, n / 3 % 3, n % 3)
                            .filter(symbol -> q[symbol] > 0)
                            .toArray();
                    int k = 4 + n % 4;
                    assertCodes(word, q, k, search(word, q, k));
                }
            }
        }
    }

    @Test
    void agreesWithSearchingAtTheLimits() {
        int[] q = {(1 << 30) - 4, 1, 3};
        int[] word = new Random(1).ints(200, 0, 3).toArray();
        assertCodes(word, q, 31, search(word, q, 31));
        assertCodes(word, q, 62, search(word, q, 62));
    }

    /** Knows no limit for a symbol: it drops bits until unbounded rANS gives a state of k bits. */
    private static Coded search(int[] word, int[] q, int k) {
        RansReference rans = new RansReference();
        BigInteger state = BigInteger.ONE.shiftLeft(k - 1);
        StringBuilder bits = new StringBuilder();
        for (int symbol : word) {
            while (rans.e(state, symbol, q).bitLength() > k) {
                bits.append(state.testBit(0) ? '1' : '0');
                state = state.shiftRight(1);
            }
            state = rans.e(state, symbol, q);
        }
        return new Coded(state.longValueExact(), bits.toString());
    }

    private void assertCodes(int[] word, int[] q, int k, Coded coded) {
        assertThat(reference.encode(word, q, k)).as(() -> Arrays.toString(word)).isEqualTo(coded);
        assertThat(reference.decode(coded, word.length, q, k)).isEqualTo(word);
    }
}
