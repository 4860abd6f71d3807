package bitgrade.exercises.lzw;

import bitgrade.authoring.Slip;
import bitgrade.reference.LzwReference;
import java.util.Arrays;

/** Known mistakes in LZW. */
public final class LzwSlips {
    private LzwSlips() {}

    @Slip("hint.notYetThere")
    public static class RejectsTheNewestCode extends LzwReference {
        @Override
        public byte[] decompress(int[] codes, int codeBits) {
            if (usesTheNewestCode(codes)) {
                throw new IllegalArgumentException("Unknown code");
            }
            return super.decompress(codes, codeBits);
        }
    }

    @Slip("hint.notYetThere")
    public static class LooksUpTheNewestCode extends LzwReference {
        @Override
        public byte[] decompress(int[] codes, int codeBits) {
            byte[] data = super.decompress(codes, codeBits);
            if (usesTheNewestCode(codes)) {
                throw new IndexOutOfBoundsException();
            }
            return data;
        }
    }

    @Slip("hint.lastCode")
    public static class ForgetsTheLastCode extends LzwReference {
        @Override
        public int[] compress(byte[] data, int codeBits) {
            int[] codes = super.compress(data, codeBits);
            return Arrays.copyOf(codes, Math.max(0, codes.length - 1));
        }
    }

    @Slip("hint.empty")
    public static class ReadsTheFirstElement extends LzwReference {
        @Override
        public int[] compress(byte[] data, int codeBits) {
            if (data.length == 0) {
                throw new ArrayIndexOutOfBoundsException(0);
            }
            return super.compress(data, codeBits);
        }

        @Override
        public byte[] decompress(int[] codes, int codeBits) {
            if (codes.length == 0) {
                throw new ArrayIndexOutOfBoundsException(0);
            }
            return super.decompress(codes, codeBits);
        }
    }

    @Slip("hint.unbounded")
    public static class TableWithoutBound extends LzwReference {
        private static final int ALL_BITS = 30;

        @Override
        public int[] compress(byte[] data, int codeBits) {
            return super.compress(data, ALL_BITS);
        }

        @Override
        public byte[] decompress(int[] codes, int codeBits) {
            return super.decompress(codes, ALL_BITS);
        }
    }

    private static boolean usesTheNewestCode(int[] codes) {
        for (int i = 1; i < codes.length; i++) {
            if (codes[i] == 255 + i) {
                return true;
            }
        }
        return false;
    }
}
