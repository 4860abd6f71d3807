package bitgrade.exercises;

import bitgrade.api.RansStream;
import bitgrade.exercises.ransstream.RansStreamSlips;
import bitgrade.reference.RansStreamReference;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.stream.IntStream;

class RansStreamTest extends ExerciseTest {
    RansStreamTest() {
        super("rans-stream");
    }

    @Right
    static class ShiftsAndStrings implements RansStream {
        @Override
        public Coded encode(int[] word, int[] q, int k) {
            int b = Integer.numberOfTrailingZeros(sum(q, q.length));
            Coded coded = new Coded(1L << (k - 1), "");
            for (int s : word) {
                while (coded.state() >> (k - b) >= q[s]) {
                    coded = new Coded(coded.state() >> 1, coded.bits() + (coded.state() & 1));
                }
                coded = new Coded(((coded.state() / q[s]) << b) | (coded.state() % q[s] + sum(q, s)), coded.bits());
            }
            return coded;
        }

        @Override
        public int[] decode(Coded coded, int length, int[] q, int k) {
            int b = Integer.numberOfTrailingZeros(sum(q, q.length));
            List<Integer> word = new LinkedList<>();
            String bits = coded.bits();
            long x = coded.state();
            while (word.size() < length) {
                long slot = x & ((1L << b) - 1);
                int s = (int) IntStream.range(1, q.length)
                        .filter(t -> sum(q, t) <= slot)
                        .count();
                word.add(0, s);
                x = q[s] * (x >> b) + slot - sum(q, s);
                while (x >> (k - 1) == 0) {
                    x = (x << 1) | (bits.endsWith("1") ? 1 : 0);
                    bits = bits.substring(0, bits.length() - 1);
                }
            }
            return word.stream().mapToInt(Integer::intValue).toArray();
        }

        private static int sum(int[] q, int end) {
            return Arrays.stream(q).limit(end).sum();
        }
    }

    @Faulty
    static class LimitInADouble extends RansStreamSlips.Typical {
        @Override
        protected long shrink(long state, long limit, StringBuilder bits) {
            long x = state;
            for (; (double) x >= (double) limit; x /= 2) {
                bits.append(x % 2);
            }
            return x;
        }
    }

    @Faulty
    static class HalvesInADouble extends RansStreamSlips.Typical {
        @Override
        protected long shrink(long state, long limit, StringBuilder bits) {
            return super.shrink((long) (double) state, limit, bits);
        }
    }

    @Faulty
    static class DropsLeadingZeros extends RansStreamReference {
        @Override
        public Coded encode(int[] word, int[] q, int k) {
            Coded coded = super.encode(word, q, k);
            return new Coded(coded.state(), coded.bits().replaceFirst("^0+", ""));
        }
    }

    @Faulty
    static class KeepsSymbolsInBytes extends RansStreamReference {
        @Override
        public int[] decode(Coded coded, int length, int[] q, int k) {
            return Arrays.stream(super.decode(coded, length, q, k))
                    .map(symbol -> symbol & 0xFF)
                    .toArray();
        }
    }
}
