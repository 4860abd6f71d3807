package bitgrade.exercises;

import bitgrade.api.AdaptiveHuffman;
import bitgrade.authoring.Slip;
import java.io.ByteArrayOutputStream;
import java.util.Objects;

class AdaptiveHuffmanTest extends ExerciseTest {
    AdaptiveHuffmanTest() {
        super("adaptive-huffman");
    }

    /** Positions stay put, numbered from 512 down, and their contents move. */
    @Right
    static class InArrays implements AdaptiveHuffman {
        private static final int ROOT = 512;

        private int[] weight = {};
        private int[] parent = {};
        private int[] held = {};
        private int[] place = {};
        private int empty;

        boolean maySwap(boolean leaf) {
            return true;
        }

        String step(int position) {
            return position % 2 == 0 ? "0" : "1";
        }

        String literal(int value) {
            String bits = Integer.toBinaryString(value);
            return "0".repeat(8 - bits.length()) + bits;
        }

        int lowestPosition() {
            return 0;
        }

        private void reset() {
            weight = new int[ROOT + 1];
            parent = new int[ROOT + 1];
            held = new int[ROOT + 1];
            place = new int[256];
            empty = ROOT;
        }

        @Override
        public String encode(byte[] data) {
            reset();
            String bits = "";
            for (byte signed : data) {
                int value = signed & 255;
                bits += place[value] > 0 ? path(place[value]) : path(empty) + literal(value);
                learn(value);
            }
            return bits;
        }

        @Override
        public byte[] decode(String bits) {
            reset();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            int i = 0;
            while (i < bits.length()) {
                int at = ROOT;
                while (held[at] >= 256) {
                    at = held[at] - 256 + bits.charAt(i++) - '0';
                }
                int value = at == empty ? Integer.parseInt(bits, i, i + 8, 2) : held[at];
                i += at == empty ? 8 : 0;
                out.write(value);
                learn(value);
            }
            return out.toByteArray();
        }

        private String path(int at) {
            return at == ROOT ? "" : path(parent[at]) + step(at);
        }

        private void learn(int value) {
            if (place[value] == 0) {
                Objects.checkIndex(empty - 2 - lowestPosition(), ROOT);
                put(empty, 256 + empty - 2);
                put(empty - 1, value);
                empty -= 2;
            }
            int at = place[value];
            while (at != ROOT) {
                int top = ROOT;
                while (weight[top] != weight[at]) {
                    top--;
                }
                if (top != parent[at] && maySwap(held[at] < 256)) {
                    int other = held[top];
                    put(top, held[at]);
                    put(at, other);
                    at = top;
                }
                weight[at]++;
                at = parent[at];
            }
            weight[ROOT]++;
        }

        private void put(int at, int content) {
            held[at] = content;
            if (content < 256) {
                place[content] = at;
            } else {
                parent[content - 256] = at;
                parent[content - 255] = at;
            }
        }
    }

    @Faulty
    static class HasNoRoomForTheLastByte extends InArrays {
        @Override
        int lowestPosition() {
            return 1;
        }
    }

    @Faulty
    static class SwapsOnlyLeaves extends InArrays {
        @Override
        boolean maySwap(boolean leaf) {
            return leaf;
        }
    }

    @Slip("hint.noSwap")
    static class OnlyCounts extends InArrays {
        @Override
        boolean maySwap(boolean leaf) {
            return false;
        }
    }

    @Slip("hint.mirrored")
    static class LeftIsOne extends InArrays {
        @Override
        String step(int position) {
            return position % 2 == 0 ? "1" : "0";
        }
    }

    @Slip("hint.eightBits")
    static class WritesPlainBinary extends InArrays {
        @Override
        String literal(int value) {
            return Integer.toString(value, 2);
        }
    }
}
