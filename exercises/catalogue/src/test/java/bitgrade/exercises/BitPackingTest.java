package bitgrade.exercises;

import bitgrade.api.BitPacking;
import bitgrade.authoring.Slip;
import bitgrade.reference.BitPackingReference;

class BitPackingTest extends ExerciseTest {
    BitPackingTest() {
        super("bit-packing");
    }

    @Right
    static class ByStrings implements BitPacking {
        @Override
        public byte[] pack(String bits) {
            String padded = bits;
            while (padded.length() % 8 != 0) {
                padded += "0";
            }
            byte[] out = new byte[padded.length() / 8 + 1];
            for (int i = 0; i < out.length - 1; i++) {
                out[i] = (byte) Integer.parseInt(padded.substring(8 * i, 8 * i + 8), 2);
            }
            out[out.length - 1] = (byte) (padded.length() - bits.length());
            return out;
        }

        boolean possible(int count, int bits) {
            return count >= 0 && count < 8 && count <= bits;
        }

        @Override
        public String unpack(byte[] packed) {
            String bits = "";
            for (int i = 0; i < packed.length - 1; i++) {
                bits += Integer.toBinaryString((packed[i] & 255) | 256).substring(1);
            }
            if (packed.length == 0 || !possible(packed[packed.length - 1], bits.length())) {
                throw new NumberFormatException();
            }
            return bits.substring(0, bits.length() - packed[packed.length - 1]);
        }
    }

    @Faulty
    static class TakesACountOfEight extends ByStrings {
        @Override
        boolean possible(int count, int bits) {
            return count >= 0 && count <= 8 && count <= bits;
        }
    }

    @Faulty
    static class TakesPaddingWithoutBits extends ByStrings {
        @Override
        boolean possible(int count, int bits) {
            return count >= 0 && count < 8;
        }
    }

    @Faulty
    static class StripsAllFinalZeros extends BitPackingReference {
        @Override
        public String unpack(byte[] packed) {
            String bits = super.unpack(packed);
            return bits.substring(0, bits.lastIndexOf('1') + 1);
        }
    }

    @Slip("hint.lowestFirst")
    static class ShiftsLeftByTheIndex extends ByStrings {
        @Override
        public byte[] pack(String bits) {
            byte[] out = new byte[(bits.length() + 15) / 8];
            for (int i = 0; i < bits.length(); i++) {
                out[i / 8] += (byte) ((bits.charAt(i) - '0') << (i % 8));
            }
            out[out.length - 1] = (byte) (-bits.length() & 7);
            return out;
        }
    }

    @Slip("hint.eightZeros")
    static class AlwaysFlushes extends ByStrings {
        @Override
        public byte[] pack(String bits) {
            byte[] out = new byte[bits.length() / 8 + 2];
            for (int i = 0; i < bits.length(); i++) {
                out[i / 8] += (byte) ((bits.charAt(i) - '0') << (7 - i % 8));
            }
            out[out.length - 1] = (byte) (8 * (out.length - 1) - bits.length());
            return out;
        }
    }
}
