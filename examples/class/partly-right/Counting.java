import bitgrade.api.Count;
import bitgrade.api.Occurrences;
import java.util.ArrayList;
import java.util.List;

/** Wrong for bytes above 127, which Java holds as negative numbers. */
public class Counting implements Occurrences {
    public int[] occurrences(byte[] text) {
        int[] counts = new int[256];
        for (byte b : text) {
            counts[b]++;
        }
        return counts;
    }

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
