package bitgrade.exercises.boyermoore;

import bitgrade.authoring.Slip;
import bitgrade.reference.BoyerMooreReference;
import java.util.Arrays;
import java.util.stream.IntStream;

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
        public int[] goodSuffix(String pattern) {
            int[] suffixes = suffixes(pattern);
            int last = suffixes.length - 1;
            int[] shifts = new int[suffixes.length];
            Arrays.fill(shifts, suffixes.length);
            IntStream.range(0, last).forEach(end -> shifts[last - suffixes[end]] = last - end);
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
