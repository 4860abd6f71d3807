package bitgrade.exercises.topological;

import bitgrade.authoring.Slip;
import bitgrade.reference.TopologicalReference;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Known mistakes in topological coding. */
public final class TopologicalSlips {
    private TopologicalSlips() {}

    @Slip("hint.lowestFirst")
    public static class LowestBitFirst extends TopologicalReference {
        @Override
        public byte[] encode(byte[] data, byte dominant) {
            return withMasksReversed(super.encode(data, dominant));
        }

        @Override
        public byte[] decode(byte[] coded, byte dominant, int length) {
            return super.decode(withMasksReversed(coded), dominant, length);
        }

        private static byte[] withMasksReversed(byte[] coded) {
            byte[] changed = coded.clone();
            for (int at = 0; at < coded.length; at += 1 + Byte.SIZE - Integer.bitCount(coded[at] & 0xFF)) {
                changed[at] = (byte) (Integer.reverse(coded[at]) >>> 24);
            }
            return changed;
        }
    }

    @Slip("hint.lastBlock")
    public static class LastMaskNotShifted extends TopologicalReference {
        @Override
        public byte[] encode(byte[] data, byte dominant) {
            byte[] coded = super.encode(data, dominant);
            int rest = data.length % 8;
            if (rest > 0) {
                int at = super.encode(Arrays.copyOf(data, data.length - rest), dominant).length;
                coded[at] = (byte) ((coded[at] & 0xFF) >> (8 - rest));
            }
            return coded;
        }
    }

    @Slip("hint.lastBlock")
    public static class DropsTheLastBlock extends TopologicalReference {
        @Override
        public byte[] encode(byte[] data, byte dominant) {
            return super.encode(Arrays.copyOf(data, data.length / 8 * 8), dominant);
        }
    }

    @Slip("hint.lastBlock")
    public static class PadsTheLastBlock extends TopologicalReference {
        @Override
        public byte[] encode(byte[] data, byte dominant) {
            return super.encode(Arrays.copyOf(data, (data.length + 7) / 8 * 8), dominant);
        }

        @Override
        public byte[] decode(byte[] coded, byte dominant, int length) {
            return super.decode(coded, dominant, (length + 7) / 8 * 8);
        }
    }

    @Slip("hint.signed")
    public static class MissesAHighDominant extends TopologicalReference {
        @Override
        public byte[] encode(byte[] data, byte dominant) {
            if (dominant >= 0) {
                return super.encode(data, dominant);
            }
            ByteArrayOutputStream coded = new ByteArrayOutputStream();
            for (int start = 0; start < data.length; start += 8) {
                coded.write(0);
                coded.write(data, start, Math.min(8, data.length - start));
            }
            return coded.toByteArray();
        }
    }
}
