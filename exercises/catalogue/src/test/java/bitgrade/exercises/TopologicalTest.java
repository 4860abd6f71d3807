package bitgrade.exercises;

import bitgrade.api.Topological;
import bitgrade.authoring.Slip;
import bitgrade.reference.TopologicalReference;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedList;

class TopologicalTest extends ExerciseTest {
    TopologicalTest() {
        super("topological");
    }

    @Right
    static class MasksAsText implements Topological {
        @Override
        public byte[] encode(byte[] data, byte dominant) {
            Deque<Byte> coded = new LinkedList<>();
            for (int start = 0; start < data.length; start += 8) {
                String mask = "";
                Deque<Byte> block = new LinkedList<>();
                for (int i = start; i < start + 8 && i < data.length; i++) {
                    mask += same(data[i], dominant) ? "1" : "0";
                    if (mask.endsWith("0")) {
                        block.add(data[i]);
                    }
                }
                coded.add((byte) Integer.parseInt(padded(mask), 2));
                coded.addAll(block);
            }
            byte[] bytes = new byte[coded.size()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = coded.remove();
            }
            return bytes;
        }

        boolean same(byte value, byte dominant) {
            return value == dominant;
        }

        String padded(String mask) {
            return (mask + "0000000").substring(0, 8);
        }

        @Override
        public byte[] decode(byte[] coded, byte dominant, int length) {
            byte[] data = new byte[length];
            int written = 0;
            int read = 0;
            while (read < coded.length) {
                String mask = Integer.toBinaryString(256 + (coded[read++] & 0xFF));
                for (int i = 1; i <= 8 && written < length; i++) {
                    data[written++] = mask.charAt(i) == '1' ? dominant : coded[read++];
                }
            }
            return data;
        }
    }

    @Slip("hint.lowestFirst")
    static class ReversedText extends MasksAsText {
        @Override
        String padded(String mask) {
            return new StringBuilder(mask).reverse().toString();
        }
    }

    @Slip("hint.lastBlock")
    static class PadsWithOnes extends MasksAsText {
        @Override
        String padded(String mask) {
            return (mask + "1111111").substring(0, 8);
        }
    }

    @Slip("hint.signed")
    static class MasksOneSide extends MasksAsText {
        @Override
        boolean same(byte value, byte dominant) {
            return (value & 0xFF) == dominant;
        }
    }

    @Faulty
    static class HasNoRoomForTheLongestCode extends TopologicalReference {
        @Override
        public byte[] encode(byte[] data, byte dominant) {
            byte[] coded = super.encode(data, dominant);
            return Arrays.copyOf(coded, Math.min(coded.length, data.length + 16));
        }
    }

    @Faulty
    static class ExtraMaskAfterAFullBlock extends TopologicalReference {
        @Override
        public byte[] encode(byte[] data, byte dominant) {
            byte[] coded = super.encode(data, dominant);
            return Arrays.copyOf(coded, coded.length + (data.length % 8 == 0 ? 1 : 0));
        }
    }

    @Faulty
    static class LeavesZeroForTheDominant extends TopologicalReference {
        @Override
        public byte[] decode(byte[] coded, byte dominant, int length) {
            return super.decode(coded, (byte) 0, length);
        }
    }
}
