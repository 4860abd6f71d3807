package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.RabinKarp;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class RabinKarpReferenceTest {
    private static final long[] NUMBERS = {2, 3, 256, 1_000_000_007, Integer.MAX_VALUE};

    private final RabinKarp search = new RabinKarpReference();

    @Test
    void givesTheExamples() {
        assertThat(search.hash("ab", 256, 1000)).isEqualTo(930);
        assertThat(search.roll(930, 'a', 'c', 256, 256, 1000)).isEqualTo(187);
        assertThat(search.roll(187, 'b', 'a', 256, 256, 1000)).isEqualTo(441);
    }

    @Test
    void hashesAndRollsAsExactArithmeticDoes() {
        for (long r : NUMBERS) {
            for (long q : NUMBERS) {
                for (String s : ShortStrings.over("\0aÿ", 4)) {
                    long topPower = exact("\1" + "\0".repeat(s.length() - 1), r, q);
                    assertThat(search.hash(s, r, q)).isEqualTo(exact(s, r, q));
                    assertThat(search.roll(exact(s, r, q), s.charAt(0), 'é', topPower, r, q))
                            .isEqualTo(exact(s.substring(1) + 'é', r, q));
                }
            }
        }
    }

    @Test
    void findsAsIndexOf() {
        for (long q : new long[] {2, 7, Integer.MAX_VALUE}) {
            ShortStrings.assertFindsAsIndexOf((pattern, text) -> search.find(pattern, text, 1_000_000_007, q));
        }
    }

    private static long exact(String s, long r, long q) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < s.length(); i++) {
            sum = sum.add(BigInteger.valueOf(r).pow(s.length() - 1 - i).multiply(BigInteger.valueOf(s.charAt(i))));
        }
        return sum.mod(BigInteger.valueOf(q)).longValueExact();
    }
}
