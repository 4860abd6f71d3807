package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Horspool;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HorspoolReferenceTest {
    private final Horspool horspool = new HorspoolReference();

    @Test
    void givesTheExample() {
        assertThat(Arrays.copyOfRange(horspool.rightmost("abaa"), 'a', 'd')).containsExactly(2, 1, -1);
    }

    @Test
    void rightmostIsTheLastIndexBeforeTheEnd() {
        for (String pattern : ShortStrings.over("\0aÿ", 5)) {
            assertThat(horspool.rightmost(pattern))
                    .isEqualTo(IntStream.range(0, 256)
                            .map(c -> pattern.lastIndexOf(c, pattern.length() - 2))
                            .toArray());
        }
    }

    @Test
    void findsAsIndexOf() {
        ShortStrings.assertFindsAsIndexOf(horspool::find);
    }
}
