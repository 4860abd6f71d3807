package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bitgrade.api.Elias;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EliasReferenceTest {
    private final Elias reference = new EliasReference();

    @Test
    void givesTheWorkedExamples() {
        assertThat(List.of(0, 3)).map(reference::unary).containsExactly("0", "1110");
        assertThat(numbers(0, 1, 6)).map(reference::beta).containsExactly("", "1", "110");
        assertThat(numbers(0, 1, 4)).map(reference::gamma).containsExactly("0", "101", "1110100");
        assertThat(numbers(0, 1, 2, 8, 16))
                .map(reference::omega)
                .containsExactly("0", "10", "1100", "11110000", "110100100000");
        assertThat(reference.decodeGamma("01011110100")).isEqualTo(numbers(0, 1, 4));
        assertThat(reference.decodeOmega("110111011000")).isEqualTo(numbers(7, 2, 0));
    }

    @Test
    void codesAGoogol() {
        BigInteger googol = BigInteger.TEN.pow(100);
        assertThat(reference.beta(googol)).hasSize(333);
        assertThat(reference.gamma(googol)).hasSize(667);
        assertThat(reference.omega(googol)).hasSize(350);
        assertThat(reference.decodeGamma(reference.gamma(googol))).containsExactly(googol);
        assertThat(reference.decodeOmega(reference.omega(googol))).containsExactly(googol);
    }

    @Test
    void omegaIsAOneAndTheTextbookCode() {
        for (int n = 1; n < 600; n++) {
            StringBuilder textbook = new StringBuilder("0");
            for (int group = n; group > 1; group = Integer.toBinaryString(group).length() - 1) {
                textbook.insert(0, Integer.toBinaryString(group));
            }
            assertThat(reference.omega(BigInteger.valueOf(n))).isEqualTo("1" + textbook);
        }
    }

    @Test
    void decodersStopOnlyBetweenCodes() {
        assertReadsEveryPrefix(reference::gamma, reference::decodeGamma);
        assertReadsEveryPrefix(reference::omega, reference::decodeOmega);
    }

    @Test
    void rejectsAGroupLongerThanAnyString() {
        for (BigInteger announced : numbers(Integer.MAX_VALUE, 1L << 32, Long.MAX_VALUE)) {
            String bits = reference.omega(announced).replaceFirst("0$", "10");
            assertThatIllegalArgumentException().isThrownBy(() -> reference.decodeOmega(bits));
        }
    }

    private static void assertReadsEveryPrefix(
            Function<BigInteger, String> code, Function<String, List<BigInteger>> decode) {
        List<BigInteger> written = new ArrayList<>();
        StringBuilder bits = new StringBuilder();
        for (BigInteger n : numbers(LongStream.range(0, 40).map(i -> i * 7 % 20).toArray())) {
            assertThat(decode.apply(bits.toString())).isEqualTo(written);
            int start = bits.length();
            bits.append(code.apply(n));
            written.add(n);
            for (int end = start + 1; end < bits.length(); end++) {
                String cut = bits.substring(0, end);
                assertThatIllegalArgumentException().isThrownBy(() -> decode.apply(cut));
            }
        }
    }

    private static List<BigInteger> numbers(long... values) {
        return LongStream.of(values).mapToObj(BigInteger::valueOf).toList();
    }
}
