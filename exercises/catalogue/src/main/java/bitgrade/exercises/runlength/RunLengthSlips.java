package bitgrade.exercises.runlength;

import bitgrade.authoring.Slip;
import bitgrade.reference.RunLengthReference;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Known mistakes in run-length coding. */
public final class RunLengthSlips {
    private RunLengthSlips() {}

    /** A right solution, with a method for each place where students slip. */
    public static class Typical extends RunLengthReference {
        @Override
        public byte[] encode(byte[] data, byte marker) {
            ByteArrayOutputStream coded = new ByteArrayOutputStream();
            int length;
            for (int at = 0; at < data.length; at += length) {
                if (data[at] == marker) {
                    throw new IllegalArgumentException("The marker is in the data");
                }
                length = pieceLength(data, at);
                coded.writeBytes(
                        isWorthATriple(length)
                                ? new byte[] {marker, data[at], (byte) length}
                                : Arrays.copyOfRange(data, at, at + length));
            }
            return coded.toByteArray();
        }

        protected int pieceLength(byte[] data, int start) {
            int end = start + 1;
            while (end < Math.min(data.length, start + 255) && data[end] == data[start]) {
                end++;
            }
            return end - start;
        }

        protected boolean isWorthATriple(int length) {
            return length > 3;
        }
    }

    @Slip("hint.signed")
    public static class SignedLength extends RunLengthReference {
        @Override
        public byte[] decode(byte[] coded, byte marker) {
            byte[] read = coded.clone();
            for (int at = 0; at + 2 < read.length; at++) {
                if (read[at] == marker) {
                    at += 2;
                    read[at] = (byte) Math.max(0, read[at]);
                }
            }
            return super.decode(read, marker);
        }
    }

    @Slip("hint.uncut")
    public static class NeverCuts extends Typical {
        @Override
        protected int pieceLength(byte[] data, int start) {
            return runLength(data, start);
        }
    }

    @Slip("hint.threshold")
    public static class TripleFromThree extends Typical {
        @Override
        protected boolean isWorthATriple(int length) {
            return length >= 3;
        }
    }

    @Slip("hint.threshold")
    public static class TripleFromFive extends Typical {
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
