package bitgrade.reference;

import bitgrade.api.BurrowsWheeler;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The Burrows-Wheeler transform, which knows each rotation by where it starts and never builds the square. */
public class BurrowsWheelerReference implements BurrowsWheeler {
    @Override
    public Transformed transform(byte[] data) {
        List<Integer> starts = sortedIndices(data.length, (a, b) -> compareRotations(data, a, b));
        byte[] lastColumn = new byte[starts.size()];
        for (int row = 0; row < lastColumn.length; row++) {
            lastColumn[row] = data[Math.floorMod(starts.get(row) - 1, data.length)];
        }
        return new Transformed(starts.indexOf(0), lastColumn);
    }

    @Override
    public byte[] inverse(Transformed transformed) {
        byte[] last = transformed.lastColumn();
        // A stable sort of the last column gives the first, and tells where each row's first byte stands last.
        List<Integer> nextRow = sortedIndices(last.length, (a, b) -> Byte.compareUnsigned(last[a], last[b]));
        byte[] data = new byte[last.length];
        int row = transformed.row();
        for (int i = 0; i < data.length; i++) {
            row = nextRow.get(row);
            data[i] = last[row];
        }
        return data;
    }

    private static int compareRotations(byte[] data, int first, int second) {
        int order = 0;
        for (int i = 0; order == 0 && i != data.length; i++) {
            order = Byte.compareUnsigned(data[(first + i) % data.length], data[(second + i) % data.length]);
        }
        return order;
    }

    private static List<Integer> sortedIndices(int count, Comparator<Integer> order) {
        return IntStream.range(0, count).boxed().sorted(order).toList();
    }
}
