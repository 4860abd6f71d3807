package bitgrade.harness.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrintableTextTest {
    @Test
    void spellsOutWhatCouldSteerATerminal() {
        assertThat(PrintableText.text("\033[2J\r\u009b\u202e\ud800"))
                .isEqualTo("\\u001b[2J\\u000d\\u009b\\u202e\\ud800");
    }

    @Test
    void keepsOrdinaryText() {
        assertThat(PrintableText.text("é\t𝄞\n")).isEqualTo("é\t𝄞\n");
        assertThat(PrintableText.line("a\nb")).isEqualTo("a\\nb");
    }
}
