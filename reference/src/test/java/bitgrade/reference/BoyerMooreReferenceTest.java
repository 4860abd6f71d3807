package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.BoyerMoore;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoyerMooreReferenceTest {
    private final BoyerMoore search = new BoyerMooreReference();

    @Test
    void theDefinitionsGiveTheExamples() {
        assertThat(suffixes("bcabc")).containsExactly(0, 2, 0, 0, 5);
        assertThat(suffixes("abbabba")).containsExactly(1, 0, 0, 4, 0, 0, 7);
        assertThat(goodSuffix("GCAGAGAG")).containsExactly(7, 7, 7, 2, 7, 4, 7, 1);
        assertThat(goodSuffix("abab")).containsExactly(2, 2, 4, 1);
    }

    @Test
    void tablesFollowTheDefinitions() {
        for (List<String> patterns : List.of(ShortStrings.over("ab", 10), ShortStrings.over("abc", 6))) {
            assertThat(patterns)
                    .allMatch(pattern -> Arrays.equals(search.suffixes(pattern), suffixes(pattern)))
                    .allMatch(pattern -> Arrays.equals(search.goodSuffix(pattern), goodSuffix(pattern)));
        }
    }

    @Test
    void findsAsIndexOf() {
        ShortStrings.assertFindsAsIndexOf(search::find);
    }

    private static int[] suffixes(String pattern) {
        return IntStream.rangeClosed(1, pattern.length())
                .map(end -> IntStream.rangeClosed(0, end)
                        .filter(length -> pattern.endsWith(pattern.substring(end - length, end)))
                        .max()
                        .orElseThrow())
                .toArray();
    }

    private static int[] goodSuffix(String pattern) {
        return IntStream.range(0, pattern.length())
                .map(i -> IntStream.rangeClosed(1, pattern.length())
                        .filter(shift -> shift > i || pattern.charAt(i - shift) != pattern.charAt(i))
                        .filter(shift -> IntStream.range(Math.max(i + 1, shift), pattern.length())
                                .allMatch(k -> pattern.charAt(k - shift) == pattern.charAt(k)))
                        .min()
                        .orElseThrow())
                .toArray();
    }
}
