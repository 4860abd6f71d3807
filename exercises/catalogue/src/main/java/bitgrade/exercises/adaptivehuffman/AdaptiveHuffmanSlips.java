package bitgrade.exercises.adaptivehuffman;

import bitgrade.authoring.Slip;
import bitgrade.exercises.inputs.ByteData;
import bitgrade.reference.AdaptiveHuffmanReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Known mistakes in {@code adaptive-huffman}, as they show in the encoder. */
public final class AdaptiveHuffmanSlips {
    private AdaptiveHuffmanSlips() {}

    @Slip("hint.noSwap")
    public static class NeverSwaps extends Encoder {
        @Override
        boolean swaps() {
            return false;
        }
    }

    @Slip("hint.mirrored")
    public static class EmptyLeafOnTheRight extends Encoder {
        @Override
        int side(int rank) {
            return 1 - super.side(rank);
        }
    }

    @Slip("hint.eightBits")
    public static class DropsLeadingZeros extends Encoder {
        @Override
        String literal(byte value) {
            return Integer.toBinaryString(Byte.toUnsignedInt(value));
        }
    }

    @Slip("hint.eightBits")
    public static class ExtendsTheSign extends Encoder {
        @Override
        String literal(byte value) {
            return value < 0 ? Integer.toBinaryString(value) : super.literal(value);
        }
    }

    /** A right encoder. By rank from the root, it holds a byte, or minus the rank of a right child. */
    abstract static class Encoder extends AdaptiveHuffmanReference {
        private static final int EMPTY = 256;

        boolean swaps() {
            return true;
        }

        int side(int rank) {
            return rank % 2;
        }

        String literal(byte value) {
            return ByteData.binary(value);
        }

        @Override
        public String encode(byte[] data) {
            List<Integer> held = new ArrayList<>(List.of(EMPTY));
            List<Integer> weights = new ArrayList<>(List.of(0));
            StringBuilder bits = new StringBuilder();
            for (byte value : data) {
                int rank = held.indexOf(Byte.toUnsignedInt(value));
                int start = bits.length();
                for (int at = rank < 0 ? held.size() - 1 : rank; at > 0; at = parent(held, at)) {
                    bits.insert(start, side(at));
                }
                if (rank < 0) {
                    bits.append(literal(value));
                    rank = held.size();
                    held.set(rank - 1, -rank);
                    held.addAll(List.of(Byte.toUnsignedInt(value), EMPTY));
                    weights.addAll(List.of(0, 0));
                }
                update(held, weights, rank);
            }
            return bits.toString();
        }

        private void update(List<Integer> held, List<Integer> weights, int leaf) {
            int rank = leaf;
            while (rank >= 0) {
                int leader = weights.indexOf(weights.get(rank));
                if (swaps() && leader != parent(held, rank)) {
                    Collections.swap(held, rank, leader);
                    rank = leader;
                }
                weights.set(rank, weights.get(rank) + 1);
                rank = parent(held, rank);
            }
        }

        private static int parent(List<Integer> held, int rank) {
            return rank == 0 ? -1 : held.indexOf(rank % 2 == 1 ? -rank : 1 - rank);
        }
    }
}
