package bitgrade.reference;

import bitgrade.api.MoveToFront;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Move-to-front on as much of the endless list as a call can reach. */
public class MoveToFrontReference implements MoveToFront {
    @Override
    public int[] encode(int[] values) {
        List<Integer> list = startingList(values);
        int[] positions = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            positions[i] = list.indexOf(values[i]);
            moveToFront(list, positions[i]);
        }
        return positions;
    }

    @Override
    public int[] decode(int[] positions) {
        List<Integer> list = startingList(positions);
        int[] values = new int[positions.length];
        for (int i = 0; i < positions.length; i++) {
            values[i] = list.get(positions[i]);
            moveToFront(list, positions[i]);
        }
        return values;
    }

    /** Nothing behind the largest value or position ever moves, so the list can end there. */
    private static List<Integer> startingList(int[] numbers) {
        int largest = Arrays.stream(numbers).max().orElse(0);
        return new ArrayList<>(IntStream.rangeClosed(0, largest).boxed().toList());
    }

    private static void moveToFront(List<Integer> list, int position) {
        list.add(0, list.remove(position));
    }
}
