package bitgrade.exercises.kmp;

import bitgrade.api.Kmp;
import bitgrade.authoring.Slip;
import bitgrade.reference.KmpReference;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Known mistakes in the Knuth-Morris-Pratt search. */
public final class KmpSlips {
    private KmpSlips() {}

    @Slip("hint.once")
    public static class FallsBackOnce extends KmpReference {
        @Override
        protected int extend(String pattern, int[] borders, int matched, char next) {
            int length = matched > 0 && pattern.charAt(matched) != next ? borders[matched - 1] : matched;
            return pattern.charAt(length) == next ? length + 1 : length;
        }
    }

    @Slip("hint.once")
    public static class FallsBackOnceThenToZero extends KmpReference {
        @Override
        protected int extend(String pattern, int[] borders, int matched, char next) {
            int length = matched > 0 && pattern.charAt(matched) != next ? borders[matched - 1] : matched;
            return pattern.charAt(length) == next ? length + 1 : 0;
        }
    }

    @Slip("hint.reset")
    public static class ResetsToZero extends KmpReference {
        @Override
        protected int extend(String pattern, int[] borders, int matched, char next) {
            return pattern.charAt(matched) == next ? matched + 1 : 0;
        }
    }

    @Slip("hint.reset")
    public static class RetriesOnlyTheFirstCharacter extends KmpReference {
        @Override
        protected int extend(String pattern, int[] borders, int matched, char next) {
            return super.extend(pattern, borders, pattern.charAt(matched) == next ? matched : 0, next);
        }
    }

    @Slip("hint.shifted")
    public static class StartsWithMinusOne implements Kmp {
        @Override
        public int[] borders(String pattern) {
            return IntStream.concat(IntStream.of(-1), Arrays.stream(new KmpReference().borders(pattern)))
                    .toArray();
        }

        @Override
        public int find(String pattern, CharSequence text) {
            return new KmpReference().find(pattern, text);
        }
    }

    @Slip("hint.shifted")
    public static class StartsWithMinusOneAndDropsTheLast extends StartsWithMinusOne {
        @Override
        public int[] borders(String pattern) {
            return Arrays.copyOf(super.borders(pattern), pattern.length());
        }
    }
}
