package bitgrade.exercises;

import bitgrade.api.Kmp;
import bitgrade.authoring.Slip;
import bitgrade.reference.KmpReference;
import java.util.Arrays;

class KmpTest extends SearchExerciseTest {
    KmpTest() {
        super("kmp");
    }

    /** Searches with Knuth's stronger table, and reads a character again after each fall. */
    @Right
    static class StrongTable implements Kmp {
        @Override
        public int[] borders(String pattern) {
            int[] next = new int[pattern.length() + 1];
            next[0] = -1;
            for (int i = 0; i < pattern.length(); i++) {
                int k = next[i];
                while (k >= 0 && pattern.charAt(k) != pattern.charAt(i)) {
                    k = next[k];
                }
                next[i + 1] = k + 1;
            }
            return Arrays.copyOfRange(next, 1, next.length);
        }

        @Override
        public int find(String pattern, CharSequence text) {
            int[] borders = borders(pattern);
            int[] next = new int[pattern.length()];
            next[0] = -1;
            for (int j = 1; j < next.length; j++) {
                int k = borders[j - 1];
                next[j] = pattern.charAt(k) == pattern.charAt(j) ? next[k] : k;
            }
            int i = 0;
            int j = 0;
            while (i < text.length() && j < next.length) {
                if (j < 0 || text.charAt(i) == pattern.charAt(j)) {
                    i++;
                    j++;
                } else {
                    j = next[j];
                }
            }
            return j == next.length ? i - j : -1;
        }
    }

    @Variant
    static class OnACopy extends KmpReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return super.find(pattern, text.toString());
        }
    }

    @Variant
    static class Automaton extends KmpReference {
        @Override
        public int find(String pattern, CharSequence text) {
            int[][] next = new int[pattern.length()][256];
            int fallback = 0;
            for (int j = 0; j < next.length; j++) {
                next[j] = next[fallback].clone();
                fallback = next[fallback][pattern.charAt(j)];
                next[j][pattern.charAt(j)] = j + 1;
            }
            int state = 0;
            int i = 0;
            while (i < text.length() && state < next.length) {
                state = next[state][text.charAt(i++)];
            }
            return state == next.length ? i - state : -1;
        }
    }

    @Slow
    static class TriesEveryLength extends KmpReference {
        @Override
        public int[] borders(String pattern) {
            int[] borders = new int[pattern.length()];
            for (int i = 0; i < borders.length; i++) {
                for (int length = 1; length <= i; length++) {
                    if (pattern.substring(0, i + 1).endsWith(pattern.substring(0, length))) {
                        borders[i] = length;
                    }
                }
            }
            return borders;
        }
    }

    @Disguised
    static class Naive extends KmpReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return NaiveSearches.forwards(pattern, text);
        }
    }

    @Disguised
    static class NaiveOnACopy extends KmpReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return NaiveSearches.byStartsWithOnACopy(pattern, text);
        }
    }

    @Disguised
    static class NaiveFromTheRightOnACopy extends KmpReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return NaiveSearches.backwards(pattern, text.toString());
        }
    }

    @Borrows
    static class IndexOf extends KmpReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return text.toString().indexOf(pattern);
        }
    }

    @Faulty
    static class IndexInAChar extends KmpReference {
        @Override
        public int find(String pattern, CharSequence text) {
            int found = super.find(pattern, text);
            return found < 0 ? found : (char) found;
        }
    }

    @Faulty
    static class BordersNeverOverlap extends StrongTable {
        @Override
        public int[] borders(String pattern) {
            int[] borders = super.borders(pattern);
            Arrays.setAll(borders, i -> Math.min(borders[i], (i + 1) / 2));
            return borders;
        }
    }

    @Slip("hint.once")
    static class IfInPlaceOfWhile extends StrongTable {
        @Override
        public int[] borders(String pattern) {
            int[] table = new int[pattern.length()];
            int k = 0;
            for (int i = 1; i < table.length; i++) {
                if (k > 0 && pattern.charAt(i) != pattern.charAt(k)) {
                    k = table[k - 1];
                }
                if (pattern.charAt(i) == pattern.charAt(k)) {
                    k++;
                }
                table[i] = k;
            }
            return table;
        }
    }
}
