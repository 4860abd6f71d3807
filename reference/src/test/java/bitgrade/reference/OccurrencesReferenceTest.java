package bitgrade.reference;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Count;
import bitgrade.api.Occurrences;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OccurrencesReferenceTest {
    private final Occurrences reference = new OccurrencesReference();

    @Test
    void givesTheWorkedExamples() {
        assertThat(reference.nonzero(reference.occurrences("ABRACADABRA".getBytes(US_ASCII))))
                .containsExactly(
                        new Count(65, 5), new Count(66, 2), new Count(67, 1), new Count(68, 1), new Count(82, 2));
        assertThat(reference.nonzero(reference.occurrences(new byte[] {-1, 0, -1, -128})))
                .containsExactly(new Count(0, 1), new Count(128, 1), new Count(255, 2));
        assertThat(reference.nonzero(new int[] {0, 7, 0, 2})).containsExactly(new Count(1, 7), new Count(3, 2));
        assertThat(reference.nonzero(new int[] {1, 1, 0})).containsExactly(new Count(0, 1), new Count(1, 1));
    }

    @Test
    void countsEveryByteUnderItsOwnIndex() {
        byte[] text = new byte[255 * 256 / 2];
        int at = 0;
        for (int value = 0; value < 256; value++) {
            for (int copy = 0; copy < value; copy++) {
                text[at++] = (byte) value;
            }
        }
        assertThat(reference.occurrences(text))
                .isEqualTo(IntStream.range(0, 256).toArray());
    }

    @Test
    void takesEmptyInputs() {
        assertThat(reference.occurrences(new byte[0])).isEqualTo(new int[256]);
        assertThat(reference.nonzero(new int[0])).isEmpty();
    }
}
