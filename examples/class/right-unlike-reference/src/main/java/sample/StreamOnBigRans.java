package sample;

import bitgrade.api.Rans;
import bitgrade.api.RansStream;
import java.math.BigInteger;

/** Leans on the solution of the rans exercise. */
public class StreamOnBigRans implements RansStream {
    private final Rans rans = new RansByDigits();

    public Coded encode(int[] word, int[] q, int k) {
        long scale = (1L << k) / RansByDigits.before(q.length, q);
        long state = 1L << (k - 1);
        StringBuilder bits = new StringBuilder();
        for (int symbol : word) {
            for (; state / scale >= q[symbol]; state /= 2) {
                bits.append(state % 2);
            }
            state = rans.e(BigInteger.valueOf(state), symbol, q).longValueExact();
        }
        return new Coded(state, bits.toString());
    }

    public int[] decode(Coded coded, int length, int[] q, int k) {
        int[] word = new int[length];
        long state = coded.state();
        int unread = coded.bits().length();
        while (length > 0) {
            Rans.Step step = rans.invE(BigInteger.valueOf(state), q);
            word[--length] = step.symbol();
            state = step.state().longValueExact();
            while (state < 1L << (k - 1)) {
                state = 2 * state + (coded.bits().charAt(--unread) - '0');
            }
        }
        return word;
    }
}
