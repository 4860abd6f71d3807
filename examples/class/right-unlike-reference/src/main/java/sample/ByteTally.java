package sample;

import bitgrade.api.Count;
import bitgrade.api.Occurrences;
import java.util.List;
import java.util.stream.IntStream;

public class ByteTally implements Occurrences {
    public int[] occurrences(byte[] text) {
        int[] tally = new int[256];
        for (int i = text.length - 1; i >= 0; i--) {
            tally[(text[i] + 256) % 256]++;
        }
        return tally;
    }

    public List<Count> nonzero(int[] counts) {
        return IntStream.range(0, counts.length)
                .filter(symbol -> counts[symbol] > 0)
                .mapToObj(symbol -> new Count(symbol, counts[symbol]))
                .toList();
    }
}
