package bitgrade.exercises;

import bitgrade.api.NaiveSearch;
import bitgrade.authoring.Slip;
import bitgrade.reference.NaiveSearchReference;
import java.util.Collections;
import java.util.Locale;
import java.util.Scanner;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;

class NaiveSearchTest extends SearchExerciseTest {
    NaiveSearchTest() {
        super("naive-search");
    }

    @Right
    static class Recursive implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            if (text.length() < pattern.length()) {
                return -1;
            }
            if (pattern.contentEquals(text.subSequence(0, pattern.length()))) {
                return 0;
            }
            int later = find(pattern, text.subSequence(1, text.length()));
            return later < 0 ? -1 : later + 1;
        }
    }

    @Variant
    static class HopsToTheFirstCharacter implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            String copy = text.toString();
            int start = copy.indexOf(pattern.charAt(0));
            while (start >= 0 && !copy.regionMatches(start, pattern, 0, pattern.length())) {
                start = copy.indexOf(pattern.charAt(0), start + 1);
            }
            return start;
        }
    }

    @Faulty
    static class IgnoresCase extends NaiveSearchReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return super.find(pattern.toLowerCase(Locale.ROOT), text.toString().toLowerCase(Locale.ROOT));
        }
    }

    @Faulty
    static class ComparesHashCodes extends NaiveSearchReference {
        @Override
        public int find(String pattern, CharSequence text) {
            for (int start = 0; start + pattern.length() <= text.length(); start++) {
                if (text.subSequence(start, start + pattern.length()).toString().hashCode() == pattern.hashCode()) {
                    return start;
                }
            }
            return -1;
        }
    }

    @Slip("hint.end")
    static class StrictBound implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            String copy = text.toString();
            for (int i = 0; i < copy.length() - pattern.length(); i++) {
                if (copy.startsWith(pattern, i)) {
                    return i;
                }
            }
            return -1;
        }
    }

    @Slip("hint.restart")
    static class JumpsOverWhatMatched implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            int i = 0;
            while (i <= text.length() - pattern.length()) {
                int j = 0;
                while (j < pattern.length() && text.charAt(i + j) == pattern.charAt(j)) {
                    j++;
                }
                if (j == pattern.length()) {
                    return i;
                }
                i += j + 1;
            }
            return -1;
        }
    }

    @Borrows
    static class IndexOf implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            return text.toString().indexOf(pattern);
        }
    }

    @Borrows
    static class IndexOfByReference implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            ToIntBiFunction<String, Integer> search = text.toString()::indexOf;
            return search.applyAsInt(pattern, 0);
        }
    }

    @Borrows
    static class LastIndexOf implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            return text.toString().lastIndexOf(pattern);
        }
    }

    @Borrows
    static class InABuilder implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            return new StringBuilder(text).indexOf(pattern);
        }
    }

    @Borrows
    static class InABufferByReference implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            ToIntBiFunction<StringBuffer, String> search = StringBuffer::lastIndexOf;
            return search.applyAsInt(new StringBuffer(text), pattern);
        }
    }

    @Borrows
    static class Contains implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            return text.toString().contains(pattern) ? 0 : -1;
        }
    }

    @Borrows
    static class Split implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            return text.toString().split(Pattern.quote(pattern), 2)[0].length();
        }
    }

    @Borrows
    static class Replace implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            return text.toString().replace(pattern, "€").indexOf('€');
        }
    }

    @Borrows
    static class Regex implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            return Pattern.compile(pattern, Pattern.LITERAL)
                    .matcher(text)
                    .results()
                    .mapToInt(match -> match.start())
                    .findFirst()
                    .orElse(-1);
        }
    }

    @Borrows
    static class Scans implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            Scanner scanner = new Scanner(text.toString());
            return scanner.findWithinHorizon(Pattern.quote(pattern), 0) == null
                    ? -1
                    : scanner.match().start();
        }
    }

    @Borrows
    static class SubList implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            return Collections.indexOfSubList(
                    text.chars().boxed().toList(), pattern.chars().boxed().toList());
        }
    }
}
