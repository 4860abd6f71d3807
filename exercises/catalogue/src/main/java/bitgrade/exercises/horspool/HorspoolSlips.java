package bitgrade.exercises.horspool;

import bitgrade.authoring.Slip;
import bitgrade.reference.HorspoolReference;
import java.util.Arrays;

/** Known mistakes in Horspool's search. */
public final class HorspoolSlips {
    private HorspoolSlips() {}

    @Slip("hint.first")
    public static class LeavesOutIndexZero extends HorspoolReference {
        @Override
        public int[] rightmost(String pattern) {
            return Arrays.stream(super.rightmost(pattern))
                    .map(index -> index == 0 ? -1 : index)
                    .toArray();
        }
    }

    @Slip("hint.final")
    public static class CountsTheFinalPosition extends HorspoolReference {
        @Override
        public int[] rightmost(String pattern) {
            return super.rightmost(pattern + " ");
        }

        /** On its own table it would never end, and so tell nothing. */
        @Override
        public int find(String pattern, CharSequence text) {
            return new HorspoolReference().find(pattern, text);
        }
    }

    @Slip("hint.absent")
    public static class LeavesZeros extends CountsTheFinalPosition {
        @Override
        public int[] rightmost(String pattern) {
            return Arrays.stream(new HorspoolReference().rightmost(pattern))
                    .map(index -> Math.max(0, index))
                    .toArray();
        }
    }
}
