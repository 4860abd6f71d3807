package bitgrade.exercises.ransstream;

import bitgrade.api.RansStream.Coded;
import bitgrade.authoring.Slip;
import bitgrade.reference.RansStreamReference;
import java.util.stream.IntStream;

/** Known mistakes in streaming rANS. */
public final class RansStreamSlips {
    private RansStreamSlips() {}

    @Slip("hint.limit")
    public static class KeepsAStateAtTheLimit extends RansStreamReference {
        @Override
        protected long shrink(long state, long limit, StringBuilder bits) {
            return super.shrink(state, limit + 1, bits);
        }
    }

    @Slip("hint.once")
    public static class MovesOneBitAtMost extends RansStreamReference {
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
    public static class ShiftsAnInt extends RansStreamReference {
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
