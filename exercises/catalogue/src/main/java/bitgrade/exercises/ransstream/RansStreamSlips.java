package bitgrade.exercises.ransstream;

import bitgrade.api.RansStream.Coded;
import bitgrade.authoring.Slip;
import bitgrade.reference.RansStreamReference;
import java.util.stream.IntStream;

/** Known mistakes in streaming rANS. */
public final class RansStreamSlips {
    private RansStreamSlips() {}

    /** A right solution, with a method for each place where students slip. */
    public static class Typical extends RansStreamReference {
        @Override
        public Coded encode(int[] word, int[] q, int k) {
            int[] ends = ends(q);
            int total = ends[q.length - 1];
            StringBuilder bits = new StringBuilder();
            long x = lowestState(k);
            for (int s : word) {
                x = shrink(x, (1L << k) / total * q[s], bits);
                x = x / q[s] * total + x % q[s] + ends[s] - q[s];
            }
            return new Coded(x, bits.toString());
        }

        @Override
        public int[] decode(Coded coded, int length, int[] q, int k) {
            int[] ends = ends(q);
            int total = ends[q.length - 1];
            int[] word = new int[length];
            long x = coded.state();
            int at = coded.bits().length();
            for (int i = length - 1; i >= 0; i--) {
                while (ends[word[i]] <= x % total) {
                    word[i]++;
                }
                x = x / total * q[word[i]] + x % total - ends[word[i]] + q[word[i]];
                while (x < lowestState(k)) {
                    x = 2 * x + coded.bits().charAt(--at) - '0';
                }
            }
            return word;
        }

        protected long lowestState(int k) {
            return 1L << (k - 1);
        }

        protected long shrink(long state, long limit, StringBuilder bits) {
            long x = state;
            for (; x >= limit; x /= 2) {
                bits.append(x % 2);
            }
            return x;
        }

        private static int[] ends(int[] q) {
            int[] ends = q.clone();
            for (int s = 1; s < ends.length; s++) {
                ends[s] += ends[s - 1];
            }
            return ends;
        }
    }

    @Slip("hint.limit")
    public static class KeepsAStateAtTheLimit extends Typical {
        @Override
        protected long shrink(long state, long limit, StringBuilder bits) {
            return super.shrink(state, limit + 1, bits);
        }
    }

    @Slip("hint.once")
    public static class MovesOneBitAtMost extends Typical {
        @Override
        protected long shrink(long state, long limit, StringBuilder bits) {
            if (state < limit) {
                return state;
            }
            bits.append(state % 2);
            return state / 2;
        }
    }

    @Slip("hint.int")
    public static class ShiftsAnInt extends Typical {
        @Override
        protected long lowestState(int k) {
            int lowest = 1 << (k - 1);
            return lowest;
        }
    }

    @Slip("hint.prepends")
    public static class PrependsBits extends RansStreamReference {
        @Override
        public Coded encode(int[] word, int[] q, int k) {
            return withBitsReversed(super.encode(word, q, k));
        }
    }

    @Slip("hint.front")
    public static class ReadsBitsFromTheFront extends RansStreamReference {
        @Override
        public int[] decode(Coded coded, int length, int[] q, int k) {
            return super.decode(withBitsReversed(coded), length, q, k);
        }
    }

    @Slip("hint.backwards")
    public static class DecodesBackwards extends RansStreamReference {
        @Override
        public int[] decode(Coded coded, int length, int[] q, int k) {
            int[] word = super.decode(coded, length, q, k);
            return IntStream.range(0, length).map(i -> word[length - 1 - i]).toArray();
        }
    }

    private static Coded withBitsReversed(Coded coded) {
        return new Coded(
                coded.state(), new StringBuilder(coded.bits()).reverse().toString());
    }
}
