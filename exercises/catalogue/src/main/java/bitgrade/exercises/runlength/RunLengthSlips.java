package bitgrade.exercises.runlength;

import bitgrade.authoring.Slip;
import bitgrade.reference.RunLengthReference;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Known mistakes in run-length coding. */
public final class RunLengthSlips {
    private RunLengthSlips() {}

    @Slip("hint.signed")
    public static class SignedLength extends RunLengthReference {
        @Override
        protected int lengthIn(byte stored) {
            return stored;
        }
    }

    @Slip("hint.uncut")
    public static class NeverCuts extends RunLengthReference {
        @Override
        protected int pieceLength(byte[] data, int start) {
            return runLength(data, start);
        }
    }

    @Slip("hint.threshold")
    public static class TripleFromThree extends RunLengthReference {
        @Override
        protected boolean isWorthATriple(int length) {
            return length >= 3;
        }
    }

    @Slip("hint.threshold")
    public static class TripleFromFive extends RunLengthReference {
        @Override
        protected boolean isWorthATriple(int length) {
            return length > 4;
        }
    }

    @Slip("hint.remainder")
    public static class TripleForAShortRemainder extends RunLengthReference {
        @Override
        public byte[] encode(byte[] data, byte marker) {
            ByteArrayOutputStream coded = new ByteArrayOutputStream();
            int start = 0;
            while (start < data.length) {
                int length = runLength(data, start);
                int rest = length > 255 && length % 255 < 4 ? length % 255 : 0;
                coded.writeBytes(super.encode(Arrays.copyOfRange(data, start, start + length - rest), marker));
                if (rest > 0) {
                    coded.writeBytes(new byte[] {marker, data[start], (byte) rest});
                }
                start += length;
            }
            return coded.toByteArray();
        }
    }

    private static int runLength(byte[] data, int start) {
        int end = start;
        while (end < data.length && data[end] == data[start]) {
            end++;
        }
        return end - start;
    }
}
