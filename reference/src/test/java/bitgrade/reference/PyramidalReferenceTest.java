package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Pyramidal;
import bitgrade.api.Pyramidal.Recoded;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class PyramidalReferenceTest {
    private final Pyramidal reference = new PyramidalReference();

    @Test
    void givesTheWorkedExamples() {
        Recoded recoded = reference.encode("0001000010110001100001000100100010010000");
        assertThat(recoded.bits()).isEqualTo("0100100001101100101000101000100");
        assertThat(recoded.table()).containsExactly(3, 4, 2, 1);
        assertThat(reference.decode(new Recoded("010011", new int[] {2, 3}))).isEqualTo("00100011");
        assertThat(reference.decode(new Recoded("001011", new int[] {3, 2}))).isEqualTo("00100011");
    }

    @Test
    void ranksAndRestoresAllShortWords() {
        for (String bits : TwoLetterWords.upTo(10, '0', '1')) {
            Recoded recoded = reference.encode(bits);
            List<Integer> runs = Arrays.stream(bits.split("1"))
                    .map(String::length)
                    .filter(length -> length > 0)
                    .toList();
            List<Integer> table = Arrays.stream(recoded.table()).boxed().toList();
            assertThat(table)
                    .containsExactlyInAnyOrderElementsOf(
                            runs.stream().distinct().toList());
            assertThat(table.stream().map(length -> -Collections.frequency(runs, length)))
                    .isSorted();
            assertThat(reference.decode(recoded)).isEqualTo(bits);
        }
    }
}
