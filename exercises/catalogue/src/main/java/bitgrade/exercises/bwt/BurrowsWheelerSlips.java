package bitgrade.exercises.bwt;

import bitgrade.authoring.Slip;
import bitgrade.reference.BurrowsWheelerReference;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Known mistakes in the Burrows-Wheeler transform. */
public final class BurrowsWheelerSlips {
    private BurrowsWheelerSlips() {}

    @Slip("hint.signed")
    public static class SignedOrder extends BurrowsWheelerReference {
        @Override
        protected int compare(byte first, byte second) {
            return Byte.compare(first, second);
        }
    }

    @Slip("hint.suffixes")
    public static class SortsSuffixes extends BurrowsWheelerReference {
        @Override
        protected int compareRotations(byte[] data, int first, int second) {
            return Arrays.compareUnsigned(data, first, data.length, data, second, data.length);
        }
    }

    @Slip("hint.periodic")
    public static class KeepsRotationsInASet extends BurrowsWheelerReference {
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
