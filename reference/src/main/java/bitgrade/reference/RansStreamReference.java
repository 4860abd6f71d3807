package bitgrade.reference;

import bitgrade.api.RansStream;

/** rANS in a long. The decoder undoes the encoder's steps, from the last to the first. */
public class RansStreamReference implements RansStream {
    @Override
    public Coded encode(int[] word, int[] q, int k) {
        int[] starts = starts(q);
        int total = starts[q.length];
        long state = lowestState(k);
        StringBuilder bits = new StringBuilder();
        for (int symbol : word) {
            long limit = (1L << k) / total * q[symbol];
            while (state >= limit) {
                bits.append(state % 2);
                state /= 2;
            }
            state = state / q[symbol] * total + state % q[symbol] + starts[symbol];
        }
        return new Coded(state, bits.toString());
    }

    @Override
    public int[] decode(Coded coded, int length, int[] q, int k) {
        int[] starts = starts(q);
        int total = starts[q.length];
        long state = coded.state();
        int unread = coded.bits().length();
        int[] word = new int[length];
        for (int i = length - 1; i >= 0; i--) {
            long slot = state % total;
            int symbol = 0;
            while (starts[symbol + 1] <= slot) {
                symbol++;
            }
            word[i] = symbol;
            state = state / total * q[symbol] + slot - starts[symbol];
            while (state < lowestState(k)) {
                unread--;
                state = 2 * state + (coded.bits().charAt(unread) - '0');
            }
        }
        return word;
    }

    private static long lowestState(int k) {
        return 1L << (k - 1);
    }

    /** For each symbol the sum of the counts before it, and last the sum of all. */
    private static int[] starts(int[] q) {
        int[] starts = new int[q.length + 1];
        for (int symbol = 0; symbol < q.length; symbol++) {
            starts[symbol + 1] = starts[symbol] + q[symbol];
        }
        return starts;
    }
}
