package bitgrade.exercises;

import bitgrade.api.Horspool;
import bitgrade.authoring.Slip;
import bitgrade.reference.HorspoolReference;
import java.util.Arrays;
import java.util.stream.IntStream;

class HorspoolTest extends SearchExerciseTest {
    HorspoolTest() {
        super("horspool");
    }

    @Right
    static class LastIndexOfAndLeftToRight implements Horspool {
        @Override
        public int[] rightmost(String pattern) {
            return IntStream.range(0, 256)
                    .map(pattern.substring(0, pattern.length() - 1)::lastIndexOf)
                    .toArray();
        }

        @Override
        public int find(String pattern, CharSequence text) {
            int[] table = rightmost(pattern);
            int m = pattern.length();
            for (int end = m; end <= text.length(); end += m - 1 - table[text.charAt(end - 1)]) {
                int j = 0;
                while (j < m && text.charAt(end - m + j) == pattern.charAt(j)) {
                    j++;
                }
                if (j == m) {
                    return end - m;
                }
            }
            return -1;
        }
    }

    @Disguised
    static class Naive extends HorspoolReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return NaiveSearches.backwards(pattern, text);
        }
    }

    @Disguised
    static class NaiveOnACopy extends HorspoolReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return NaiveSearches.byStartsWithOnACopy(pattern, text);
        }
    }

    @Disguised
    static class OnACopy extends HorspoolReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return super.find(pattern, text.toString());
        }
    }

    @Borrows
    static class IndexOf extends HorspoolReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return text.toString().indexOf(pattern);
        }
    }

    @Faulty
    static class IndexesInBytes extends HorspoolReference {
        @Override
        public int[] rightmost(String pattern) {
            return Arrays.stream(super.rightmost(pattern))
                    .map(index -> index < 0 ? -1 : index & 0xFF)
                    .toArray();
        }
    }

    @Faulty
    static class SevenBitText extends HorspoolReference {
        @Override
        public int find(String pattern, CharSequence text) {
            StringBuilder low = new StringBuilder();
            text.chars().forEach(c -> low.append((char) (c & 127)));
            return super.find(pattern, low);
        }
    }

    @Slip("hint.first")
    static class CountsDownToOne extends LastIndexOfAndLeftToRight {
        @Override
        public int[] rightmost(String pattern) {
            int[] table = new int[256];
            Arrays.fill(table, -1);
            for (int i = pattern.length() - 2; i > 0; i--) {
                table[pattern.charAt(i)] = Math.max(i, table[pattern.charAt(i)]);
            }
            return table;
        }
    }
}
