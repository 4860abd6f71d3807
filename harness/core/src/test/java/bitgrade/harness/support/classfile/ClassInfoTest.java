package bitgrade.harness.support.classfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ClassInfoTest {
    static final class Sample {
        int stub() {
            throw new UnsupportedOperationException("in any words");
        }

        int todo() {
            throw new RuntimeException("TODO");
        }

        void unmodifiable() {
            List.of().add(1);
        }

        int rejects(int value) {
            if (value < 0) {
                throw new IllegalArgumentException("not implemented for negative values");
            }
            return value;
        }
    }

    @Test
    void aPlaceholderIsKnownByItsCodeAndNotByItsMessage() {
        byte[] file = ClassFiles.of(Sample.class);

        assertThat(ClassInfo.read("", file).orElseThrow().members().placeholders())
                .extracting(ClassInfo.Line::method)
                .containsExactlyInAnyOrder("stub", "todo");
    }
}
