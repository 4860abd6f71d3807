package bitgrade.reference;

import bitgrade.api.BitPacking;

/** Packs bits one at a time: bit number i lives in byte i / 8. */
public class BitPackingReference implements BitPacking {
    @Override
    public byte[] pack(String bits) {
        int padding = Math.floorMod(-bits.length(), 8);
        byte[] packed = new byte[(bits.length() + padding) / 8 + 1];
        for (int i = 0; i < bits.length(); i++) {
            if (bits.charAt(i) == '1') {
                packed[i / 8] |= mask(i);
            }
        }
        packed[packed.length - 1] = (byte) padding;
        return packed;
    }

    @Override
    public String unpack(byte[] packed) {
        if (packed.length == 0) {
            throw new IllegalArgumentException("The count of padding bits is missing");
        }
        int padding = Byte.toUnsignedInt(packed[packed.length - 1]);
        int length = 8 * (packed.length - 1) - padding;
        if (padding > 7 || length < 0) {
            throw new IllegalArgumentException("Impossible count of padding bits: " + padding);
        }
        StringBuilder bits = new StringBuilder();
        for (int i = 0; i < length; i++) {
            bits.append((packed[i / 8] & mask(i)) == 0 ? '0' : '1');
        }
        return bits.toString();
    }

    private static byte mask(int index) {
        return (byte) (0x80 >> (index % 8));
    }
}
