package bitgrade.exercises;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import bitgrade.api.Rans;
import bitgrade.reference.RansReference;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

class RansTest extends ExerciseTest {
    RansTest() {
        super("rans");
    }

    @Right
    static class Recursive implements Rans {
        @Override
        public BigInteger e(BigInteger x, int symbol, int[] q) {
            if (q[symbol] < 1) {
                throw new NumberFormatException("a subclass of the rejection");
            }
            BigInteger rounds = x.divide(BigInteger.valueOf(q[symbol]));
            return x.add(rounds.multiply(BigInteger.valueOf(sum(q, q.length) - q[symbol])))
                    .add(BigInteger.valueOf(sum(q, symbol)));
        }

        @Override
        public Step invE(BigInteger y, int[] q) {
            TreeMap<Long, Integer> owners = new TreeMap<>();
            for (int symbol = 0; symbol < q.length; symbol++) {
                owners.put(sum(q, symbol), symbol);
            }
            BigInteger[] parts = y.divideAndRemainder(BigInteger.valueOf(sum(q, q.length)));
            Map.Entry<Long, Integer> owner = owners.floorEntry(parts[1].longValue());
            BigInteger x = parts[0].multiply(BigInteger.valueOf(q[owner.getValue()]));
            return new Step(x.add(parts[1]).subtract(BigInteger.valueOf(owner.getKey())), owner.getValue());
        }

        @Override
        public BigInteger encode(BigInteger x, int[] word, int[] q) {
            return word.length == 0 ? x : encode(e(x, word[0], q), Arrays.copyOfRange(word, 1, word.length), q);
        }

        @Override
        public Decoded decode(BigInteger y, int length, int[] q) {
            if (length == 0) {
                return new Decoded(y, new int[0]);
            }
            Step last = invE(y, q);
            Decoded before = decode(last.state(), length - 1, q);
            int[] word = Arrays.copyOf(before.word(), length);
            word[length - 1] = last.symbol();
            return new Decoded(before.state(), word);
        }

        /** Lists the words by their first symbol, in exponential time. */
        @Override
        public BigInteger countWords(int[] q) {
            BigInteger words = ZERO;
            for (int symbol = 0; symbol < q.length; symbol++) {
                if (q[symbol] > 0) {
                    int[] rest = q.clone();
                    rest[symbol]--;
                    words = words.add(countWords(rest));
                }
            }
            return words.max(ONE);
        }

        private static long sum(int[] q, int end) {
            return IntStream.of(q).limit(end).asLongStream().sum();
        }
    }

    @Faulty
    static class RemembersTablesByLength extends RansReference {
        private final Map<Integer, int[]> tables = new HashMap<>();

        @Override
        protected int symbolAt(int slot, int[] q) {
            return super.symbolAt(slot, tables.computeIfAbsent(q.length, length -> q));
        }
    }

    @Faulty
    static class RejectsAnyTableWithAZero extends RansReference {
        @Override
        public BigInteger encode(BigInteger x, int[] word, int[] q) {
            if (IntStream.of(q).anyMatch(count -> count == 0)) {
                throw new IllegalArgumentException();
            }
            return super.encode(x, word, q);
        }
    }

    @Faulty
    static class CountsInADouble extends RansReference {
        @Override
        public BigInteger countWords(int[] q) {
            return new BigDecimal(super.countWords(q).doubleValue()).toBigInteger();
        }
    }
}
