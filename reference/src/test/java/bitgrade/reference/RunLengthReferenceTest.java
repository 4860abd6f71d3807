package bitgrade.reference;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bitgrade.api.RunLength;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunLengthReferenceTest {
    private static final byte MARKER = '#';

    private final RunLength reference = new RunLengthReference();

    @Test
    void givesTheWorkedExamples() {
        assertCodes("01abbbbbbcZeed", "01a#b\6cZeed");
        assertCodes("aaabbbb", "aaa#b\4");
        assertCodes("a".repeat(257), "#a\377aa");
        assertCodes("a".repeat(259), "#a\377#a\4");
    }

    @Test
    void agreesWithDivisionOnEveryLength() {
        for (int length = 0; length < 800; length++) {
            int rest = length % 255;
            String coded = "#é\377".repeat(length / 255) + (rest < 4 ? "é".repeat(rest) : "#é" + (char) rest);
            assertCodes("é".repeat(length), coded);
            assertCodes("b" + "é".repeat(length) + "c", "b" + coded + "c");
        }
    }

    @Test
    void rejectsTheMarkerInDataAndCutOffTriples() {
        for (String text : List.of("#", "#a", "aaaa#", "ab#c")) {
            assertThatIllegalArgumentException().isThrownBy(() -> reference.encode(text.getBytes(ISO_8859_1), MARKER));
            assertThatIllegalArgumentException().isThrownBy(() -> reference.decode(text.getBytes(ISO_8859_1), MARKER));
        }
    }

    private void assertCodes(String data, String coded) {
        assertThat(reference.encode(data.getBytes(ISO_8859_1), MARKER)).isEqualTo(coded.getBytes(ISO_8859_1));
        assertThat(reference.decode(coded.getBytes(ISO_8859_1), MARKER)).isEqualTo(data.getBytes(ISO_8859_1));
    }
}
