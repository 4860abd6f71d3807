package bitgrade.harness.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShortenedTest {
    @Test
    void sentencesAreCutBetweenWords() {
        assertThat(Shortened.toWords(13, "one two three")).isEqualTo("one two three");
        assertThat(Shortened.toWords(12, "one two three")).isEqualTo("one two …");
        assertThat(Shortened.toWords(7, "one two three")).isEqualTo("one two …");
    }

    @Test
    void aLongValueIsCutBetweenCharacters() {
        assertThat(Shortened.toWords(52, "a " + "😀".repeat(60))).isEqualTo("a " + "😀".repeat(50) + "…");
    }
}
