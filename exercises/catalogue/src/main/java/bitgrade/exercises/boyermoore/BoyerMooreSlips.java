package bitgrade.exercises.boyermoore;

import bitgrade.authoring.Slip;
import bitgrade.reference.BoyerMooreReference;
import java.util.Arrays;

/** Known mistakes in the Boyer-Moore search. */
public final class BoyerMooreSlips {
    private BoyerMooreSlips() {}

    @Slip("hint.weak")
    public static class WeakRule extends BoyerMooreReference {
        /** A shift that agrees with a longer suffix agrees with a shorter one too. */
        @Override
        public int[] goodSuffix(String pattern) {
            int[] shifts = super.goodSuffix(pattern);
            for (int i = 1; i < shifts.length; i++) {
                shifts[i] = Math.min(shifts[i], shifts[i - 1]);
            }
            return shifts;
        }
    }

    @Slip("hint.overhang")
    public static class OnlyWholeCopies extends BoyerMooreReference {
        @Override
        protected int[] shiftsPastTheMismatch(int[] suffixes) {
            int[] shifts = new int[suffixes.length];
            Arrays.fill(shifts, suffixes.length);
            return shifts;
        }
    }

    @Slip("hint.whole")
    public static class LastSuffixIsZero extends BoyerMooreReference {
        @Override
        public int[] suffixes(String pattern) {
            int[] lengths = super.suffixes(pattern);
            lengths[lengths.length - 1] = 0;
            return lengths;
        }
    }
}
