package sample;

import static java.math.BigInteger.valueOf;

import bitgrade.api.Rans;
import java.math.BigInteger;
import java.util.Arrays;

public class RansByDigits implements Rans {
    static long before(int symbol, int[] q) {
        return Arrays.stream(q, 0, symbol).asLongStream().sum();
    }

    /** Searches from the last symbol down. */
    static int owner(long slot, int[] q) {
        int symbol = q.length - 1;
        for (long start = before(symbol, q); start > slot; start -= q[symbol]) {
            symbol--;
        }
        return symbol;
    }

    public BigInteger e(BigInteger x, int symbol, int[] q) {
        if (q[symbol] == 0) {
            throw new IllegalArgumentException("the symbol never occurs");
        }
        BigInteger others = valueOf(before(q.length, q) - q[symbol]);
        return x.add(x.divide(valueOf(q[symbol])).multiply(others)).add(valueOf(before(symbol, q)));
    }

    public Step invE(BigInteger y, int[] q) {
        BigInteger[] parts = y.divideAndRemainder(valueOf(before(q.length, q)));
        long slot = parts[1].longValue();
        int symbol = owner(slot, q);
        return new Step(parts[0].multiply(valueOf(q[symbol])).add(valueOf(slot - before(symbol, q))), symbol);
    }

    public BigInteger encode(BigInteger x, int[] word, int[] q) {
        for (int symbol : word) {
            x = e(x, symbol, q);
        }
        return x;
    }

    public Decoded decode(BigInteger y, int length, int[] q) {
        int[] word = new int[length];
        while (length > 0) {
            Step step = invE(y, q);
            word[--length] = step.symbol();
            y = step.state();
        }
        return new Decoded(y, word);
    }

    /** A product of binomials, each taken from its shorter side. */
    public BigInteger countWords(int[] q) {
        BigInteger words = BigInteger.ONE;
        long placed = 0;
        for (int count : q) {
            long shorter = Math.min(placed, count);
            placed += count;
            for (long i = 1; i <= shorter; i++) {
                words = words.multiply(valueOf(placed - shorter + i)).divide(valueOf(i));
            }
        }
        return words;
    }
}
