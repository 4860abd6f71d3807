package bitgrade.harness.engine.differential.values;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.authoring.content.Values;
import bitgrade.harness.support.text.Excerpts;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ValuesTest {
    record Decoded(BigInteger state, int[] word) {}

    private final ValueDifference difference = new ValueDifference(Locale.ENGLISH);

    @Test
    void arraysInsideOtherValuesAreComparedByContent() {
        assertThat(Values.equal(List.of(decoded(1, 2)), List.of(decoded(1, 2)))).isTrue();
        assertThat(Values.equal(Map.of("a", new int[] {1}), Map.of("a", new int[] {1})))
                .isTrue();
        assertThat(Values.equal(List.of(decoded(1, 2)), List.of(decoded(1, 3)))).isFalse();
        assertThat(Values.equal(Optional.of(1), Optional.empty())).isFalse();
    }

    @Test
    void theFirstDifferenceIsNamed() {
        assertThat(difference.between(decoded(1, 2), decoded(1, 3)))
                .isEqualTo("The part word of your answer has 3 at index 1, where 2 belongs.");
        assertThat(difference.between("0110", "011"))
                .isEqualTo("Your answer ends too soon: its length is 3, and should be 4.");
        assertThat(difference.between(25L, 45L)).isEqualTo("Your answer is 45, but should be 25.");
    }

    @Test
    void valuesThatDifferNeverPrintAlike() {
        String shared = "x".repeat(200);

        assertThat(difference.between(List.of(shared + "a"), List.of(shared + "b")))
                .containsSubsequence("xb\"", "xa\"");
        assertThat(difference.between(List.<Object>of(1), List.<Object>of(1L)))
                .contains("has 1L at index 0, where 1 belongs");
    }

    @Test
    void longRunsAreFolded() {
        int[] table = new int[130];
        table[128] = 7;

        assertThat(ValueNotation.BRIEF.of(table)).isEqualTo("[0 × 128, 7, 0]");
        assertThat(ValueNotation.JAVA.of(table)).doesNotContain("×");
    }

    @Test
    void valuesAreWrittenBrieflyOrAsJava() {
        assertThat(ValueNotation.BRIEF.of(decoded(1, 2))).isEqualTo("Decoded(10, [1, 2])");
        assertThat(ValueNotation.JAVA.of(decoded(1, 2)))
                .isEqualTo("new ValuesTest.Decoded(BigInteger.valueOf(10), new int[] {1, 2})");
        assertThat(ValueNotation.JAVA.of(new Object[] {(byte) -1, 5L, "é\"\n\0"}))
                .isEqualTo("new Object[] {(byte) -1, 5L, \"é\\\"\\n\\u0000\"}");
    }

    @Test
    void longValuesAreCutAroundTheirDifference() {
        String right = "0".repeat(5000) + "1" + "0".repeat(5000);

        assertThat(Excerpts.around(right, "0".repeat(10_001)))
                .startsWith("…")
                .endsWith("…")
                .contains("1")
                .hasSizeLessThan(500);
    }

    private static Decoded decoded(int... word) {
        return new Decoded(BigInteger.TEN, word);
    }
}
