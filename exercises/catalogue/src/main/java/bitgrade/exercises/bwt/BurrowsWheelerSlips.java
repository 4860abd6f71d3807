package bitgrade.exercises.bwt;

import bitgrade.authoring.Slip;
import bitgrade.reference.BurrowsWheelerReference;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Known mistakes in the Burrows-Wheeler transform. */
public final class BurrowsWheelerSlips {
    private BurrowsWheelerSlips() {}

    /** A right solution, with a method for each place where students slip. */
    public static class Typical extends BurrowsWheelerReference {
        @Override
        public Transformed transform(byte[] data) {
            List<Integer> rows = sortedRotations(data);
            ByteArrayOutputStream last = new ByteArrayOutputStream();
            rows.forEach(start -> last.write(data[(start + data.length - 1) % data.length]));
            return new Transformed(rows.indexOf(0), last.toByteArray());
        }

        @Override
        public byte[] inverse(Transformed transformed) {
            byte[] last = transformed.lastColumn();
            List<Integer> next = sorted(last.length, (a, b) -> compare(last[a], last[b]));
            ByteArrayOutputStream data = new ByteArrayOutputStream();
            IntStream.iterate(transformed.row(), next::get)
                    .skip(1)
                    .limit(last.length)
                    .forEach(row -> data.write(last[row]));
            return data.toByteArray();
        }

        protected List<Integer> sortedRotations(byte[] data) {
            return sorted(data.length, (a, b) -> compareRotations(data, a, b));
        }

        protected int compareRotations(byte[] data, int first, int second) {
            for (int i = 0; i < data.length; i++) {
                int order = compare(data[(first + i) % data.length], data[(second + i) % data.length]);
                if (order != 0) {
                    return order;
                }
            }
            return 0;
        }

        protected int compare(byte first, byte second) {
            return (first & 0xFF) - (second & 0xFF);
        }

        private static List<Integer> sorted(int count, Comparator<Integer> order) {
            return IntStream.range(0, count).boxed().sorted(order).toList();
        }
    }

    @Slip("hint.signed")
    public static class SignedOrder extends Typical {
        @Override
        protected int compare(byte first, byte second) {
            return Byte.compare(first, second);
        }
    }

    @Slip("hint.suffixes")
    public static class SortsSuffixes extends Typical {
        @Override
        protected int compareRotations(byte[] data, int first, int second) {
            return Arrays.compareUnsigned(data, first, data.length, data, second, data.length);
        }
    }

    @Slip("hint.periodic")
    public static class KeepsRotationsInASet extends Typical {
        @Override
        protected List<Integer> sortedRotations(byte[] data) {
            Set<Integer> starts = new TreeSet<>((a, b) -> compareRotations(data, a, b));
            for (int start = 0; start < data.length; start++) {
                starts.add(start);
            }
            return List.copyOf(starts);
        }
    }

    @Slip("hint.periodic")
    public static class StopsBackAtTheFirstRow extends BurrowsWheelerReference {
        @Override
        public byte[] inverse(Transformed transformed) {
            byte[] data = super.inverse(transformed);
            int period = 1;
            while (data.length % period != 0
                    || !Arrays.equals(data, 0, data.length - period, data, period, data.length)) {
                period++;
            }
            return Arrays.copyOf(data, period);
        }
    }

    @Slip("hint.backwards")
    public static class InvertsBackwards extends BurrowsWheelerReference {
        @Override
        public byte[] inverse(Transformed transformed) {
            byte[] data = super.inverse(transformed);
            byte[] backwards = new byte[data.length];
            for (int i = 0; i < data.length; i++) {
                backwards[i] = data[data.length - 1 - i];
            }
            return backwards;
        }
    }
}
