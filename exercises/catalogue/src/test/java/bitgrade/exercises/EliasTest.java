package bitgrade.exercises;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import bitgrade.api.Elias;
import bitgrade.authoring.Slip;
import bitgrade.reference.EliasReference;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.function.Function;

class EliasTest extends ExerciseTest {
    EliasTest() {
        super("elias");
    }

    @Right
    static class BitByBit implements Elias {
        @Override
        public String unary(int n) {
            return n == 0 ? "0" : "1" + unary(n - 1);
        }

        @Override
        public String beta(BigInteger n) {
            return n.equals(ZERO) ? "" : beta(n.divide(TWO)) + n.mod(TWO);
        }

        @Override
        public String gamma(BigInteger n) {
            return unary(n.bitLength()) + beta(n);
        }

        @Override
        public String omega(BigInteger n) {
            String code = "0";
            for (BigInteger group = n; group.signum() > 0; group = BigInteger.valueOf(group.bitLength() - 1L)) {
                code = beta(group) + code;
            }
            return code;
        }

        @Override
        public List<BigInteger> decodeGamma(String bits) {
            return readAll(bits, unread -> {
                BigInteger length = ZERO;
                while (next(unread)) {
                    length = length.add(ONE);
                }
                return read(ZERO, length, unread);
            });
        }

        @Override
        public List<BigInteger> decodeOmega(String bits) {
            return readAll(bits, unread -> {
                BigInteger n = ZERO;
                while (next(unread)) {
                    n = read(ONE, n, unread);
                }
                return n;
            });
        }

        private static List<BigInteger> readAll(String bits, Function<Deque<Integer>, BigInteger> readOne) {
            Deque<Integer> unread = new ArrayDeque<>(bits.chars().boxed().toList());
            List<BigInteger> numbers = new LinkedList<>();
            while (!unread.isEmpty()) {
                numbers.add(readOne.apply(unread));
            }
            return numbers;
        }

        private static BigInteger read(BigInteger n, BigInteger digits, Deque<Integer> unread) {
            return digits.equals(ZERO)
                    ? n
                    : read(n.multiply(TWO).add(next(unread) ? ONE : ZERO), digits.subtract(ONE), unread);
        }

        private static boolean next(Deque<Integer> unread) {
            if (unread.isEmpty()) {
                throw new IllegalArgumentException();
            }
            return unread.pop() == '1';
        }
    }

    @Faulty
    static class AnnouncedLengthInALong extends EliasReference {
        @Override
        public List<BigInteger> decodeOmega(String bits) {
            long announced = 0;
            for (int at = 0; announced < bits.length() - at && bits.charAt(at) == '1'; ) {
                int end = at + (int) announced + 1;
                if (end == bits.length() || bits.charAt(end) == '0') {
                    break;
                }
                announced = new BigInteger(bits.substring(at, end), 2).longValueExact();
                at = end;
            }
            return super.decodeOmega(bits);
        }
    }

    @Faulty
    static class DecodesThroughALong extends EliasReference {
        @Override
        public List<BigInteger> decodeGamma(String bits) {
            return super.decodeGamma(bits).stream()
                    .map(n -> BigInteger.valueOf(n.longValue()))
                    .toList();
        }
    }

    @Faulty
    static class ForgivesTheLastZero extends EliasReference {
        @Override
        public List<BigInteger> decodeOmega(String bits) {
            try {
                return super.decodeOmega(bits);
            } catch (IllegalArgumentException cut) {
                return super.decodeOmega(bits + "0");
            }
        }
    }

    @Faulty
    static class ReadsGroupLengthsAsInts extends EliasReference {
        @Override
        public List<BigInteger> decodeOmega(String bits) {
            List<BigInteger> numbers = new LinkedList<>();
            BigInteger n = ZERO;
            int at = 0;
            while (at < bits.length()) {
                if (bits.charAt(at) == '0') {
                    numbers.add(n);
                    n = ZERO;
                    at++;
                } else {
                    int end = at + n.intValue() + 1;
                    if (end >= bits.length()) {
                        throw new IllegalArgumentException();
                    }
                    n = new BigInteger(bits.substring(at, end), 2);
                    at = end;
                }
            }
            return numbers;
        }
    }

    @Slip("hint.textbookOmega")
    static class PrependsGroupsDownToOne extends BitByBit {
        @Override
        public String omega(BigInteger n) {
            if (n.signum() == 0) {
                throw new IllegalArgumentException();
            }
            String code = "0";
            for (BigInteger k = n; k.bitLength() > 1; k = BigInteger.valueOf(k.bitLength() - 1L)) {
                code = k.toString(2) + code;
            }
            return code;
        }
    }

    @Slip("hint.textbookGamma")
    static class PadsWithZeros extends BitByBit {
        @Override
        public String gamma(BigInteger n) {
            StringBuilder code = new StringBuilder(n.toString(2));
            for (int i = 1; i < n.bitLength(); i++) {
                code.insert(0, '0');
            }
            return code.toString();
        }
    }

    @Slip("hint.zero")
    static class HalvesAtLeastOnce extends BitByBit {
        @Override
        public String beta(BigInteger n) {
            String digits = "";
            BigInteger rest = n;
            do {
                digits = rest.mod(BigInteger.TWO) + digits;
                rest = rest.shiftRight(1);
            } while (rest.signum() > 0);
            return digits;
        }
    }

    @Slip("hint.zero")
    static class OnlyGammaGivesZeroADigit extends BitByBit {
        @Override
        public String gamma(BigInteger n) {
            return n.toString(2).replace('0', '1') + "0" + n.toString(2);
        }
    }

    @Slip("hint.omegaEnd")
    static class ReturnsTheGroupsAlone extends BitByBit {
        @Override
        public String omega(BigInteger n) {
            return n.signum() == 0 ? "" : omega(BigInteger.valueOf(n.bitLength() - 1L)) + n.toString(2);
        }
    }

    @Slip("hint.unaryEnd")
    static class WritesOnlyOnes extends BitByBit {
        @Override
        public String unary(int n) {
            char[] ones = new char[n];
            Arrays.fill(ones, '1');
            return new String(ones);
        }
    }

    @Slip("hint.logarithm")
    static class RoundsTheLogarithmUp extends BitByBit {
        @Override
        public String gamma(BigInteger n) {
            return unary((int) Math.ceil(StrictMath.log(n.doubleValue() + 1) / StrictMath.log(2))) + beta(n);
        }
    }

    @Slip("hint.logarithm")
    static class DividesDecimalLogarithms extends BitByBit {
        @Override
        public String gamma(BigInteger n) {
            return n.signum() == 0
                    ? "0"
                    : unary(1 + (int) Math.floor(StrictMath.log10(n.doubleValue()) / StrictMath.log10(2))) + beta(n);
        }
    }
}
