package bitgrade.exercises;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import bitgrade.api.Rans;
import bitgrade.authoring.Slip;
import bitgrade.exercises.rans.RansSlips;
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
    static class SmallStatesInALong extends RansReference {
        @Override
        public BigInteger e(BigInteger x, int symbol, int[] q) {
            BigInteger y = super.e(x, symbol, q);
            return x.bitLength() <= 40 ? BigInteger.valueOf(y.longValue()) : y;
        }
    }

    @Faulty
    static class RemembersTablesByLength extends RansSlips.Typical {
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

    /** Leaves the search for the symbol to its subclasses. */
    abstract static class ByStarts extends Recursive {
        abstract int owner(int slot, int[] starts);

        @Override
        public Step invE(BigInteger y, int[] q) {
            int[] starts = new int[q.length + 1];
            for (int s = 0; s < q.length; s++) {
                starts[s + 1] = starts[s] + q[s];
            }
            BigInteger[] parts = y.divideAndRemainder(BigInteger.valueOf(starts[q.length]));
            int slot = parts[1].intValue();
            int s = owner(slot, starts);
            return new Step(
                    parts[0].multiply(BigInteger.valueOf(q[s])).add(BigInteger.valueOf((long) slot - starts[s])), s);
        }
    }

    @Slip("hint.boundary")
    static class SearchesDownPastTheStart extends ByStarts {
        @Override
        int owner(int slot, int[] starts) {
            int s = starts.length - 2;
            while (s > 0 && starts[s] >= slot) {
                s--;
            }
            return s;
        }
    }

    @Slip("hint.boundary")
    static class ClosesRangesAtTheWrongEnd extends ByStarts {
        @Override
        int owner(int slot, int[] starts) {
            return IntStream.range(0, starts.length - 1)
                    .filter(s -> starts[s] < slot && slot <= starts[s + 1])
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Slip("hint.reversed")
    static class TakesTheFirstEndBelowTheSlot extends ByStarts {
        @Override
        int owner(int slot, int[] starts) {
            return IntStream.range(0, starts.length - 1)
                    .filter(s -> slot >= starts[s + 1])
                    .findFirst()
                    .orElse(starts.length - 2);
        }
    }

    @Slip("hint.reversed")
    static class SearchesDownWhileBelow extends ByStarts {
        @Override
        int owner(int slot, int[] starts) {
            int s = starts.length - 2;
            while (s > 0 && starts[s] <= slot) {
                s--;
            }
            return s;
        }
    }

    @Slip("hint.decodeOrder")
    static class AppendsWhatItFinds extends Recursive {
        @Override
        public Decoded decode(BigInteger y, int length, int[] q) {
            IntStream.Builder word = IntStream.builder();
            BigInteger state = y;
            for (int left = length; left > 0; left--) {
                Step step = invE(state, q);
                word.add(step.symbol());
                state = step.state();
            }
            return new Decoded(state, word.build().toArray());
        }
    }

    @Slip("hint.encodeOrder")
    static class AddsTheTailFirst extends Recursive {
        @Override
        public BigInteger encode(BigInteger x, int[] word, int[] q) {
            return word.length == 0 ? x : e(encode(x, Arrays.copyOfRange(word, 1, word.length), q), word[0], q);
        }
    }

    @Slip("hint.long")
    static class OnlyEncodeKeepsALong extends Recursive {
        @Override
        public BigInteger encode(BigInteger x, int[] word, int[] q) {
            long state = x.longValue();
            for (int s : word) {
                if (q[s] < 1) {
                    throw new IllegalArgumentException();
                }
                state = Math.floorDiv(state, q[s]) * IntStream.of(q).sum()
                        + Math.floorMod(state, q[s])
                        + IntStream.of(q).limit(s).sum();
            }
            return BigInteger.valueOf(state);
        }
    }

    @Slip("hint.long")
    static class ConvertsTheStateExactly extends Recursive {
        @Override
        public Step invE(BigInteger y, int[] q) {
            long state = y.longValueExact();
            long total = IntStream.of(q).sum();
            long rest = state % total;
            int s = 0;
            while (rest >= q[s]) {
                rest -= q[s++];
            }
            return new Step(BigInteger.valueOf(state / total * q[s] + rest), s);
        }
    }

    @Slip("hint.boundary")
    static class StepsBackFromAnExactHit extends ByStarts {
        @Override
        int owner(int slot, int[] starts) {
            int found = Arrays.binarySearch(starts, slot);
            return Math.max(0, (found >= 0 ? found : -found - 1) - 1);
        }
    }
}
