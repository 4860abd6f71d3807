package bitgrade.exercises.naivesearch;

import bitgrade.api.NaiveSearch;
import bitgrade.authoring.Slip;
import bitgrade.reference.NaiveSearchReference;
import java.util.stream.IntStream;

/** Known mistakes in the naive search. */
public final class NaiveSearchSlips {
    private NaiveSearchSlips() {}

    @Slip("hint.end")
    public static class SkipsTheLastWindow extends NaiveSearchReference {
        @Override
        public int find(String pattern, CharSequence text) {
            for (int start = 0; start + pattern.length() < text.length(); start++) {
                int matched = 0;
                while (matched < pattern.length() && text.charAt(start + matched) == pattern.charAt(matched)) {
                    matched++;
                }
                if (matched == pattern.length()) {
                    return start;
                }
            }
            return -1;
        }
    }

    @Slip("hint.past")
    public static class StartsAtEveryIndex extends NaiveSearchReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return IntStream.range(0, text.length())
                    .filter(start -> IntStream.range(0, pattern.length())
                            .allMatch(i -> text.charAt(start + i) == pattern.charAt(i)))
                    .findFirst()
                    .orElse(-1);
        }
    }

    @Slip("hint.last")
    public static class KeepsTheLastMatch extends NaiveSearchReference {
        @Override
        public int find(String pattern, CharSequence text) {
            return IntStream.rangeClosed(0, text.length() - pattern.length())
                    .filter(start -> IntStream.range(0, pattern.length())
                            .allMatch(i -> text.charAt(start + i) == pattern.charAt(i)))
                    .max()
                    .orElse(-1);
        }
    }

    @Slip("hint.restart")
    public static class GoesOnAfterTheMismatch implements NaiveSearch {
        @Override
        public int find(String pattern, CharSequence text) {
            int matched = 0;
            for (int i = 0; i < text.length(); i++) {
                matched = text.charAt(i) == pattern.charAt(matched) ? matched + 1 : restart(pattern, text.charAt(i));
                if (matched == pattern.length()) {
                    return i + 1 - matched;
                }
            }
            return -1;
        }

        int restart(String pattern, char mismatched) {
            return 0;
        }
    }

    @Slip("hint.restart")
    public static class GoesOnAtTheMismatch extends GoesOnAfterTheMismatch {
        @Override
        int restart(String pattern, char mismatched) {
            return mismatched == pattern.charAt(0) ? 1 : 0;
        }
    }
}
