package bitgrade.harness.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TruncationTest {
    @Test
    void sentencesAreCutBetweenWords() {
        assertThat(Truncation.toWords(13, "one two three")).isEqualTo("one two three");
        assertThat(Truncation.toWords(12, "one two three")).isEqualTo("one two …");
        assertThat(Truncation.toWords(7, "one two three")).isEqualTo("one two …");
    }

    @Test
    void aLongValueIsCutBetweenCharacters() {
        assertThat(Truncation.toWords(52, "a " + "😀".repeat(60))).isEqualTo("a " + "😀".repeat(50) + "…");
    }
}
