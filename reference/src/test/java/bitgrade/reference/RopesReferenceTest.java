package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import bitgrade.api.Ropes;
import bitgrade.api.Ropes.Rope;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RopesReferenceTest {
    private final Ropes ropes = new RopesReference();

    @Test
    void behavesAsAStringUnderRandomInsertions() {
        Random random = new Random(1);
        Rope rope = ropes.of("");
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 500; i++) {
            int at = random.nextInt(text.length() + 1);
            rope = rope.substring(0, at).concat(ropes.of(i + ",")).concat(rope.substring(at, rope.length()));
            text.insert(at, i + ",");
            int index = random.nextInt(text.length());
            assertThat(rope.text()).isEqualTo(text.toString());
            assertThat(rope.charAt(index)).isEqualTo(text.charAt(index));
        }
    }

    @Test
    void refusesEveryBadRange() {
        Rope rope = ropes.of("a").concat(ropes.of("")).concat(ropes.of("bc")).concat(ropes.of("d"));
        for (int i = 0; i < 64; i++) {
            int from = i / 8 - 2;
            int to = i % 8 - 2;
            if (0 <= from && from <= to && to <= 4) {
                assertThat(rope.substring(from, to).text()).isEqualTo("abcd".substring(from, to));
            } else {
                assertThatIndexOutOfBoundsException().isThrownBy(() -> rope.substring(from, to));
            }
        }
    }
}
