import bitgrade.api.MoveToFront;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Decodes rightly, but encode swaps a value with the front one where it should shift the others back. */
public class Swapping implements MoveToFront {
    public int[] encode(int[] values) {
        int[] list = listFor(values);
        int[] positions = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            while (list[positions[i]] != values[i]) {
                positions[i]++;
            }
            list[positions[i]] = list[0];
            list[0] = values[i];
        }
        return positions;
    }

    public int[] decode(int[] positions) {
        int[] list = listFor(positions);
        int[] values = new int[positions.length];
        for (int i = 0; i < positions.length; i++) {
            values[i] = list[positions[i]];
            System.arraycopy(list, 0, list, 1, positions[i]);
            list[0] = values[i];
        }
        return values;
    }

    private static int[] listFor(int[] numbers) {
        return IntStream.rangeClosed(0, Arrays.stream(numbers).max().orElse(0)).toArray();
    }
}
