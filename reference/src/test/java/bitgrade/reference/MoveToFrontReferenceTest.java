package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.MoveToFront;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MoveToFrontReferenceTest {
    private final MoveToFront reference = new MoveToFrontReference();

    @Test
    void givesTheWorkedExamples() {
        assertCodes(new int[] {1, 2, 5, 2, 1, 4, 3, 0}, new int[] {1, 2, 5, 1, 2, 5, 5, 5});
        assertCodes(new int[] {7, 7, 7, 0}, new int[] {7, 0, 0, 1});
    }

    @Test
    void takesNoValuesAndTheHighest() {
        assertCodes(new int[0], new int[0]);
        assertCodes(new int[] {100_000, 99_999, 100_000}, new int[] {100_000, 100_000, 1});
    }

    @Test
    void agreesWithCountingOnAllWordsOfFiveValues() {
        for (int number = 0; number < 1024; number++) {
            int digits = number;
            int[] values =
                    IntStream.range(0, 5).map(i -> (digits >> (2 * i)) & 3).toArray();
            assertCodes(
                    values,
                    IntStream.range(0, 5).map(i -> valuesAhead(values, i)).toArray());
        }
    }

    /** Ahead of a value are those used since its last use, and if there is none, all lower ones too. */
    private static int valuesAhead(int[] values, int index) {
        Set<Integer> ahead = new HashSet<>();
        for (int i = index - 1; i >= 0; i--) {
            if (values[i] == values[index]) {
                return ahead.size();
            }
            ahead.add(values[i]);
        }
        IntStream.range(0, values[index]).forEach(ahead::add);
        return ahead.size();
    }

    private void assertCodes(int[] values, int[] positions) {
        assertThat(reference.encode(values)).isEqualTo(positions);
        assertThat(reference.decode(positions)).isEqualTo(values);
    }
}
