package bitgrade.reference;

import bitgrade.api.Rans;
import java.math.BigInteger;
import java.util.Arrays;

/** rANS on a state of any size. The remainder of a state modulo N, its slot, tells which symbol was added last. */
public class RansReference implements Rans {
    @Override
    public BigInteger e(BigInteger x, int symbol, int[] q) {
        if (q[symbol] == 0) {
            throw new IllegalArgumentException("The symbol " + symbol + " has the count 0");
        }
        BigInteger count = BigInteger.valueOf(q[symbol]);
        BigInteger slot = x.mod(count).add(sumBefore(symbol, q));
        return x.divide(count).multiply(total(q)).add(slot);
    }

    @Override
    public Step invE(BigInteger y, int[] q) {
        BigInteger total = total(q);
        BigInteger slot = y.mod(total);
        int symbol = symbolAt(slot.intValue(), q);
        BigInteger remainder = slot.subtract(sumBefore(symbol, q));
        return new Step(y.divide(total).multiply(BigInteger.valueOf(q[symbol])).add(remainder), symbol);
    }

    @Override
    public BigInteger encode(BigInteger x, int[] word, int[] q) {
        BigInteger state = x;
        for (int symbol : word) {
            state = e(state, symbol, q);
        }
        return state;
    }

    @Override
    public Decoded decode(BigInteger y, int length, int[] q) {
        BigInteger state = y;
        int[] word = new int[length];
        // The symbol that went in last comes out first.
        for (int i = length - 1; i >= 0; i--) {
            Step step = invE(state, q);
            state = step.state();
            word[i] = step.symbol();
        }
        return new Decoded(state, word);
    }

    @Override
    public BigInteger countWords(int[] q) {
        BigInteger words = factorial(total(q).intValue());
        for (int count : q) {
            words = words.divide(factorial(count));
        }
        return words;
    }

    /** The symbol that owns a slot: the first q[0] slots are those of 0, the next q[1] those of 1, and so on. */
    private static int symbolAt(int slot, int[] q) {
        int symbol = 0;
        for (int end = q[0]; end <= slot; end += q[symbol]) {
            symbol++;
        }
        return symbol;
    }

    private static BigInteger factorial(int n) {
        BigInteger product = BigInteger.ONE;
        for (int factor = 2; factor <= n; factor++) {
            product = product.multiply(BigInteger.valueOf(factor));
        }
        return product;
    }

    private static BigInteger sumBefore(int symbol, int[] q) {
        return BigInteger.valueOf(Arrays.stream(q, 0, symbol).sum());
    }

    private static BigInteger total(int[] q) {
        return sumBefore(q.length, q);
    }
}
