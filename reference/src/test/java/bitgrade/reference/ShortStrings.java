package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;

/** Every short string, for testing the searches by brute force. */
final class ShortStrings {
    private ShortStrings() {}

    /** All but the empty one. */
    static List<String> over(String alphabet, int maxLength) {
        List<String> strings = new ArrayList<>(List.of(""));
        for (int i = 0; strings.get(i).length() < maxLength; i++) {
            for (char letter : alphabet.toCharArray()) {
                strings.add(strings.get(i) + letter);
            }
        }
        return strings.subList(1, strings.size());
    }

    static void assertFindsAsIndexOf(ToIntBiFunction<String, CharSequence> find) {
        assertThat(find.applyAsInt("toto", "totatotou")).isEqualTo(4);
        assertThat(find.applyAsInt("a", "")).isEqualTo(-1);
        assertFindsAsIndexOf(find, over("ab", 5), over("ab", 9));
        assertFindsAsIndexOf(find, over("\0aÿ", 3), over("\0aÿ", 6));
    }

    private static void assertFindsAsIndexOf(
            ToIntBiFunction<String, CharSequence> find, List<String> patterns, List<String> texts) {
        for (String pattern : patterns) {
            assertThat(texts).as(pattern).allMatch(text -> find.applyAsInt(pattern, text) == text.indexOf(pattern));
        }
    }
}
