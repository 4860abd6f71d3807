package bitgrade.exercises.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists every short word, for the smallest cases of a check. */
public final class Words {
    private Words() {}

    /** All words over the symbols 0 to {@code symbols - 1}, from the empty one up to this length, shortest first. */
    public static List<int[]> all(int symbols, int maxLength) {
        List<int[]> words = new ArrayList<>();
        words.add(new int[0]);
        for (int i = 0; i < words.size() && words.get(i).length < maxLength; i++) {
            int[] start = words.get(i);
            for (int symbol = 0; symbol < symbols; symbol++) {
                int[] longer = Arrays.copyOf(start, start.length + 1);
                longer[start.length] = symbol;
                words.add(longer);
            }
        }
        return words;
    }
}
