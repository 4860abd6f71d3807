package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Kmp;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KmpReferenceTest {
    private final Kmp kmp = new KmpReference();

    @Test
    void theDefinitionGivesTheExamples() {
        assertThat(borders("abacaba")).containsExactly(0, 0, 1, 0, 1, 2, 3);
        assertThat(borders("aabaaab")).containsExactly(0, 1, 0, 1, 2, 2, 3);
    }

    @Test
    void bordersFollowTheDefinition() {
        for (List<String> patterns : List.of(ShortStrings.over("ab", 10), ShortStrings.over("abc", 6))) {
            assertThat(patterns).allMatch(pattern -> Arrays.equals(kmp.borders(pattern), borders(pattern)));
        }
    }

    @Test
    void findsAsIndexOf() {
        ShortStrings.assertFindsAsIndexOf(kmp::find);
    }

    private static int[] borders(String pattern) {
        return IntStream.rangeClosed(1, pattern.length())
                .map(end -> IntStream.range(0, end)
                        .filter(length -> pattern.startsWith(pattern.substring(end - length, end)))
                        .max()
                        .orElseThrow())
                .toArray();
    }
}
