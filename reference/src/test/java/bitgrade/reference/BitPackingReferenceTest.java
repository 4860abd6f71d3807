package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class BitPackingReferenceTest {
    private final BitPackingReference reference = new BitPackingReference();

    @Test
    void packsTheExamples() {
        assertThat(reference.pack("010010001010")).containsExactly(72, 160, 4);
        assertThat(reference.pack("")).containsExactly(0);
    }

    @Test
    void packsShortStringsAsTheirBinaryValue() {
        for (String bits : SmallTrees.bitStrings(10)) {
            byte[] packed = reference.pack(bits);
            int padding = packed[packed.length - 1];
            assertThat(padding).isBetween(0, 7);
            assertThat(bits.length() + padding).isEqualTo(8 * (packed.length - 1));
            assertThat(new BigInteger(1, packed).shiftRight(8))
                    .isEqualTo(new BigInteger("0" + bits, 2).shiftLeft(padding));
            assertThat(reference.unpack(packed)).isEqualTo(bits);
        }
    }

    @Test
    void rejectsImpossibleCounts() {
        for (byte[] packed : new byte[][] {{}, {1}, {0, 8}, {0, -1}}) {
            assertThatIllegalArgumentException().isThrownBy(() -> reference.unpack(packed));
        }
    }
}
