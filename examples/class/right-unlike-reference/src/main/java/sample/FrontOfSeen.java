package sample;

import bitgrade.api.MoveToFront;
import java.util.ArrayList;
import java.util.List;

/** Keeps only the values met so far. The others follow them, still in rising order. */
public class FrontOfSeen implements MoveToFront {
    public int[] encode(int[] values) {
        List<Integer> seen = new ArrayList<>();
        int[] positions = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            int value = values[i];
            int position = seen.indexOf(value);
            if (position >= 0) {
                seen.remove(position);
            } else {
                position = value + (int) seen.stream().filter(other -> other > value).count();
            }
            seen.add(0, value);
            positions[i] = position;
        }
        return positions;
    }

    public int[] decode(int[] positions) {
        List<Integer> seen = new ArrayList<>();
        int[] values = new int[positions.length];
        for (int i = 0; i < positions.length; i++) {
            int value = positions[i] - seen.size();
            if (value < 0) {
                value = seen.remove(positions[i]);
            } else {
                for (int other : seen.stream().sorted().toList()) {
                    value += other <= value ? 1 : 0;
                }
            }
            seen.add(0, value);
            values[i] = value;
        }
        return values;
    }
}
