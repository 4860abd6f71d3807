package bitgrade.exercises.kmp;

import bitgrade.api.Kmp;
import bitgrade.authoring.Slip;
import bitgrade.reference.KmpReference;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Known mistakes in the Knuth-Morris-Pratt search. */
public final class KmpSlips {
    private KmpSlips() {}

    /** Leaves to its subclasses how much of the pattern matches once one more character is read. */
    public abstract static class Typical extends KmpReference {
        @Override
        public int[] borders(String pattern) {
            int[] borders = new int[pattern.length()];
            Arrays.setAll(borders, i -> i == 0 ? 0 : extend(pattern, borders, borders[i - 1], pattern.charAt(i)));
            return borders;
        }

        @Override
        public int find(String pattern, CharSequence text) {
            int[] borders = borders(pattern);
            int matched = 0;
            int read = 0;
            while (matched < pattern.length() && read < text.length()) {
                matched = extend(pattern, borders, matched, text.charAt(read++));
            }
            return matched == pattern.length() ? read - matched : -1;
        }

        protected abstract int extend(String pattern, int[] borders, int matched, char next);
    }

    @Slip("hint.once")
    public static class FallsBackOnce extends Typical {
        @Override
        protected int extend(String pattern, int[] borders, int matched, char next) {
            int length = matched > 0 && pattern.charAt(matched) != next ? borders[matched - 1] : matched;
            return pattern.charAt(length) == next ? length + 1 : length;
        }
    }

    @Slip("hint.once")
    public static class FallsBackOnceThenToZero extends Typical {
        @Override
        protected int extend(String pattern, int[] borders, int matched, char next) {
            int length = matched > 0 && pattern.charAt(matched) != next ? borders[matched - 1] : matched;
            return pattern.charAt(length) == next ? length + 1 : 0;
        }
    }

    @Slip("hint.reset")
    public static class ResetsToZero extends Typical {
        @Override
        protected int extend(String pattern, int[] borders, int matched, char next) {
            return pattern.charAt(matched) == next ? matched + 1 : 0;
        }
    }

    @Slip("hint.reset")
    public static class RetriesOnlyTheFirstCharacter extends Typical {
        @Override
        protected int extend(String pattern, int[] borders, int matched, char next) {
            return pattern.charAt(matched) == next ? matched + 1 : pattern.charAt(0) == next ? 1 : 0;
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
