package bitgrade.reference;

import bitgrade.api.Count;
import bitgrade.api.Occurrences;
import java.util.ArrayList;
import java.util.List;

/** Counts bytes in one pass over the text. */
public class OccurrencesReference implements Occurrences {
    @Override
    public int[] occurrences(byte[] text) {
        int[] counts = new int[256];
        for (byte b : text) {
            counts[Byte.toUnsignedInt(b)]++;
        }
        return counts;
    }

    @Override
    public List<Count> nonzero(int[] counts) {
        List<Count> found = new ArrayList<>();
        for (int symbol = 0; symbol < counts.length; symbol++) {
            if (counts[symbol] > 0) {
                found.add(new Count(symbol, counts[symbol]));
            }
        }
        return found;
    }
}
