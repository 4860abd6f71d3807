package bitgrade.exercises.rans;

import bitgrade.authoring.Slip;
import bitgrade.reference.RansReference;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Known mistakes in rANS. */
public final class RansSlips {
    private RansSlips() {}

    /** A right solution, with a method for each place where students slip. */
    public static class Typical extends RansReference {
        @Override
        public Step invE(BigInteger y, int[] q) {
            BigInteger[] parts =
                    y.divideAndRemainder(BigInteger.valueOf(IntStream.of(q).sum()));
            int symbol = symbolAt(parts[1].intValue(), q);
            BigInteger offset = parts[1].subtract(
                    BigInteger.valueOf(Arrays.stream(q, 0, symbol).sum()));
            return new Step(parts[0].multiply(BigInteger.valueOf(q[symbol])).add(offset), symbol);
        }

        protected int symbolAt(int slot, int[] q) {
            int symbol = 0;
            for (int left = slot; left >= q[symbol]; symbol++) {
                left -= q[symbol];
            }
            return symbol;
        }
    }

    @Slip("hint.boundary")
    public static class StopsAtTheBoundary extends Typical {
        @Override
        protected int symbolAt(int slot, int[] q) {
            return super.symbolAt(slot - 1, q);
        }
    }

    @Slip("hint.boundary")
    public static class PassesTheBoundary extends Typical {
        @Override
        protected int symbolAt(int slot, int[] q) {
            int symbol = 0;
            for (int start = 0; start < slot; symbol++) {
                start += q[symbol];
            }
            return symbol;
        }
    }

    /** Each range is open at its start and closed at its end, so the slot 0 has no owner. */
    @Slip("hint.boundary")
    public static class FindsNoSymbolForSlotZero extends StopsAtTheBoundary {
        @Override
        protected int symbolAt(int slot, int[] q) {
            if (slot == 0) {
                throw new IllegalStateException("No symbol");
            }
            return super.symbolAt(slot, q);
        }
    }

    @Slip("hint.reversed")
    public static class SearchesWhileAbove extends Typical {
        @Override
        protected int symbolAt(int slot, int[] q) {
            int symbol = 0;
            for (int end = q[0]; end > slot; end += q[symbol]) {
                symbol++;
            }
            return symbol;
        }
    }

    @Slip("hint.reversed")
    public static class SearchesWhileAboveWithinBounds extends Typical {
        @Override
        protected int symbolAt(int slot, int[] q) {
            int symbol = 0;
            for (int end = q[0]; symbol < q.length - 1 && end > slot; end += q[symbol]) {
                symbol++;
            }
            return symbol;
        }
    }

    @Slip("hint.decodeOrder")
    public static class DecodesBackwards extends RansReference {
        @Override
        public Decoded decode(BigInteger y, int length, int[] q) {
            Decoded decoded = super.decode(y, length, q);
            return new Decoded(decoded.state(), reversed(decoded.word()));
        }
    }

    @Slip("hint.encodeOrder")
    public static class EncodesBackwards extends RansReference {
        @Override
        public BigInteger encode(BigInteger x, int[] word, int[] q) {
            return super.encode(x, reversed(word), q);
        }
    }

    @Slip("hint.long")
    public static class LongState extends Typical {
        @Override
        public BigInteger e(BigInteger x, int symbol, int[] q) {
            if (q[symbol] == 0) {
                throw new IllegalArgumentException();
            }
            long state = x.longValue();
            return BigInteger.valueOf(state / q[symbol] * sum(q, q.length) + state % q[symbol] + sum(q, symbol));
        }

        @Override
        public Step invE(BigInteger y, int[] q) {
            long state = y.longValue();
            int total = sum(q, q.length);
            int slot = (int) (state % total);
            int symbol = symbolAt(slot, q);
            return new Step(BigInteger.valueOf(state / total * q[symbol] + slot - sum(q, symbol)), symbol);
        }

        private static int sum(int[] q, int end) {
            return Arrays.stream(q, 0, end).sum();
        }
    }

    @Slip("hint.factorial")
    public static class LongFactorial extends RansReference {
        @Override
        public BigInteger countWords(int[] q) {
            return IntStream.of(q)
                    .mapToObj(LongFactorial::factorial)
                    .reduce(factorial(IntStream.of(q).sum()), BigInteger::divide);
        }

        private static BigInteger factorial(int n) {
            return BigInteger.valueOf(LongStream.rangeClosed(1, n).reduce(1, (a, b) -> a * b));
        }
    }

    private static int[] reversed(int[] word) {
        return IntStream.range(0, word.length)
                .map(i -> word[word.length - 1 - i])
                .toArray();
    }
}
