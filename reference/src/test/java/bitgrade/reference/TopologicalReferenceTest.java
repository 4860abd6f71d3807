package bitgrade.reference;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Topological;
import org.junit.jupiter.api.Test;

class TopologicalReferenceTest {
    private final Topological reference = new TopologicalReference();

    @Test
    void givesTheWorkedExamples() {
        assertCodes("AABDEACA", 'A', (char) 0b11000101 + "BDEC");
        assertCodes("AAAAAAAABAC", 'A', "\377\100BC");
    }

    @Test
    void agreesWithMasksReadAsTextOnAllShortWords() {
        for (String data : TwoLetterWords.upTo(10, 'B', 'é')) {
            StringBuilder coded = new StringBuilder();
            for (int start = 0; start < data.length(); start += 8) {
                String block = data.substring(start, Math.min(start + 8, data.length()));
                String mask = (block.replace('B', '0').replace('é', '1') + "0000000").substring(0, 8);
                coded.append((char) Integer.parseInt(mask, 2)).append(block.replace("é", ""));
            }
            assertCodes(data, 'é', coded.toString());
        }
    }

    private void assertCodes(String data, char dominant, String coded) {
        assertThat(reference.encode(data.getBytes(ISO_8859_1), (byte) dominant)).isEqualTo(coded.getBytes(ISO_8859_1));
        assertThat(reference.decode(coded.getBytes(ISO_8859_1), (byte) dominant, data.length()))
                .isEqualTo(data.getBytes(ISO_8859_1));
    }
}
