package bitgrade.harness.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrintableTest {
    @Test
    void spellsOutWhatCouldSteerATerminal() {
        assertThat(Printable.text("\033[2J\r\u009b\u202e\ud800")).isEqualTo("\\u001b[2J\\u000d\\u009b\\u202e\\ud800");
    }

    @Test
    void keepsOrdinaryText() {
        assertThat(Printable.text("é\t𝄞\n")).isEqualTo("é\t𝄞\n");
        assertThat(Printable.line("a\nb")).isEqualTo("a\\nb");
    }
}
