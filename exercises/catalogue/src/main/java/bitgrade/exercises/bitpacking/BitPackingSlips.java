package bitgrade.exercises.bitpacking;

import bitgrade.authoring.Slip;
import bitgrade.reference.BitPackingReference;

/** Known mistakes in {@code bit-packing}. */
public final class BitPackingSlips {
    private BitPackingSlips() {}

    @Slip("hint.lowestFirst")
    public static class LowestBitFirst extends BitPackingReference {
        @Override
        public byte[] pack(String bits) {
            return reversed(super.pack(bits));
        }

        @Override
        public String unpack(byte[] packed) {
            return super.unpack(reversed(packed));
        }

        private static byte[] reversed(byte[] packed) {
            byte[] bytes = packed.clone();
            for (int i = 0; i < bytes.length - 1; i++) {
                bytes[i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
            }
            return bytes;
        }
    }

    @Slip("hint.eightZeros")
    public static class CountsEight extends BitPackingReference {
        @Override
        public byte[] pack(String bits) {
            byte[] packed = super.pack(bits);
            packed[packed.length - 1] = (byte) (8 - bits.length() % 8);
            return packed;
        }
    }

    @Slip("hint.eightZeros")
    public static class AddsAByteOfZeros extends BitPackingReference {
        @Override
        public byte[] pack(String bits) {
            int padding = 8 - bits.length() % 8;
            byte[] packed = super.pack(bits + "0".repeat(padding));
            packed[packed.length - 1] = (byte) padding;
            return packed;
        }
    }
}
