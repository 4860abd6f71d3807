package bitgrade.exercises;

import bitgrade.api.BoyerMoore;
import bitgrade.authoring.Slip;
import bitgrade.reference.BoyerMooreReference;
import bitgrade.reference.HorspoolReference;
import java.util.Arrays;
import java.util.stream.IntStream;

class BoyerMooreTest extends SearchExerciseTest {
    BoyerMooreTest() {
        super("boyer-moore");
    }

    /** Works on the reversed pattern, gets its shifts from borders, and reads each character twice. */
    @Right
    static class Mirrored implements BoyerMoore {
        @Override
        public int[] suffixes(String pattern) {
            char[] p = new StringBuilder(pattern).reverse().toString().toCharArray();
            int[] z = new int[p.length];
            int from = 0;
            for (int i = 1; i < p.length; i++) {
                z[i] = i < from + z[from] ? Math.min(z[i - from], from + z[from] - i) : 0;
                while (i + z[i] < p.length && p[z[i]] == p[i + z[i]]) {
                    z[i]++;
                }
                from = i + z[i] > from + z[from] ? i : from;
            }
            z[0] = p.length;
            return IntStream.range(0, p.length).map(i -> z[p.length - 1 - i]).toArray();
        }

        @Override
        public int[] goodSuffix(String pattern) {
            int m = pattern.length();
            int[] border = new int[m + 1];
            int[] shift = new int[m + 1];
            int j = m + 1;
            border[m] = j;
            for (int i = m; i > 0; i--) {
                for (; j <= m && pattern.charAt(i - 1) != pattern.charAt(j - 1); j = border[j]) {
                    shift[j] = shift[j] == 0 ? j - i : shift[j];
                }
                border[i - 1] = --j;
            }
            for (int i = 0; i <= m; i++) {
                shift[i] = shift[i] == 0 ? j : shift[i];
                j = i == j ? border[j] : j;
            }
            return Arrays.copyOfRange(shift, 1, m + 1);
        }

        @Override
        public int find(String pattern, CharSequence text) {
            int[] good = goodSuffix(pattern);
            int start = 0;
            while (start <= text.length() - pattern.length()) {
                int i = pattern.length() - 1;
                while (i >= 0 && text.charAt(start + i) < 256 && text.charAt(start + i) == pattern.charAt(i)) {
                    i--;
                }
                if (i < 0) {
                    return start;
                }
                start += Math.max(good[i], i - pattern.lastIndexOf(text.charAt(start + i), i));
            }
            return -1;
        }
    }

    /** Does not compare again a start of the pattern that a shift has left under what matched. */
    @Variant
    static class Galil extends BoyerMooreReference {
        @Override
        public int find(String pattern, CharSequence text) {
            int[] good = goodSuffix(pattern);
            int known = 0;
            int start = 0;
            while (start + pattern.length() <= text.length()) {
                int i = pattern.length() - 1;
                while (i >= known && text.charAt(start + i) == pattern.charAt(i)) {
                    i--;
                }
                if (i < known) {
                    return start;
                }
                int shift = Math.max(good[i], i - pattern.lastIndexOf(text.charAt(start + i)));
                known = shift == good[i] && shift > i ? pattern.length() - shift : 0;
                start += shift;
            }
            return -1;
        }
    }

    @Slow
    static class SuffixesOneByOne extends BoyerMooreReference {
        @Override
        public int[] suffixes(String pattern) {
            int[] lengths = new int[pattern.length()];
            for (int i = 0; i < lengths.length; i++) {
                while (lengths[i] <= i
                        && pattern.charAt(i - lengths[i]) == pattern.charAt(lengths.length - 1 - lengths[i])) {
                    lengths[i]++;
                }
            }
            return lengths;
        }
    }

    @Disguised
    static class Naive extends BoyerMooreReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return NaiveSearches.forwards(pattern, text);
        }
    }

    @Disguised
    static class OnACopy extends BoyerMooreReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return super.find(pattern, text.toString());
        }
    }

    @Disguised
    static class BadCharacterAlone extends BoyerMooreReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return new HorspoolReference().find(pattern, text);
        }
    }

    @Borrows
    static class IndexOf extends BoyerMooreReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return text.toString().indexOf(pattern);
        }
    }

    @Faulty
    static class MissesIndexZero extends BoyerMooreReference {
        @Override
        public int find(String pattern, CharSequence text) {
            int found = super.find(pattern, text);
            return found == 0 ? -1 : found;
        }
    }

    @Faulty
    static class ShiftsInBytes extends BoyerMooreReference {
        @Override
        public int[] goodSuffix(String pattern) {
            return Arrays.stream(super.goodSuffix(pattern))
                    .map(shift -> Math.min(shift, 255))
                    .toArray();
        }
    }

    @Slip("hint.weak")
    static class TriesShiftsWithoutTheMismatch extends Mirrored {
        @Override
        public int[] goodSuffix(String pattern) {
            int m = pattern.length();
            int[] shifts = new int[m];
            int shift = 1;
            for (int i = m - 1; i >= 0; i--) {
                while (!pattern.endsWith(pattern.substring(Math.max(0, i + 1 - shift), m - shift))) {
                    shift++;
                }
                shifts[i] = shift;
            }
            return shifts;
        }
    }
}
