package bitgrade.exercises.searching;

import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.EveryValue;
import bitgrade.exercises.inputs.Noise;
import bitgrade.exercises.inputs.Words;
import java.util.Arrays;
import java.util.List;

/** Patterns that overlap themselves in many ways, which is where the tables of a search go wrong. */
public final class Patterns {
    /** Among them are the lowest and highest codes, pairs that differ by case or by 128, and signs of a regex. */
    private static final List<String> ALPHABETS = List.of("ab", "aáA", "\0ÿ\177\200", ".* \n");

    private Patterns() {}

    /** The cases for a method that builds a table. */
    public static Cases<String> cases() {
        return Cases.<String>of()
                .smallest(() -> words(1, 4))
                .edges(() -> List.of(
                        "\0",
                        "ÿa",
                        "\0ÿ\0ÿ",
                        "aáaAa",
                        "éaéaé",
                        "aaaaaaa",
                        "baaaaaa",
                        "aaaaaab",
                        "aaabaaa",
                        "aabaaab",
                        "aabaabaaa",
                        "aaabaaaab",
                        "abababab",
                        "abacabab",
                        "babacaba",
                        "ababaa",
                        "aababa",
                        "abaabab",
                        "abcabcab",
                        "aabaabaac",
                        "abacabadabacabab",
                        fibonacci(13),
                        fibonacci(21)))
                .edges(() -> EveryValue.PROSE)
                .edges(() -> EveryValue.each(
                        code -> text(new int[] {code, code ^ 128, code, code ^ 32, code, ' ', code, code})))
                .random(40, c -> draw(c, alphabet(c)))
                .large(600, Patterns::fibonacci)
                .large(600, Patterns::noise);
    }

    public static String alphabet(Choices choices) {
        if (!choices.unusual()) {
            return choices.pick(List.of("ab", "abc", "ab", "abcdefgh"));
        }
        return choices.flip() ? "a" + Character.toString(choices.between(0, 255)) : choices.pick(ALPHABETS);
    }

    /** Any short word, or one that repeats itself, perhaps but for one character. */
    public static String draw(Choices choices, String alphabet) {
        if (!choices.flip()) {
            return choices.string(1, 8, alphabet);
        }
        int length = choices.between(2, 12);
        String periodic = choices.string(1, 4, alphabet).repeat(length).substring(0, length);
        return choices.flip() ? withOneRedrawn(choices, periodic, alphabet) : periodic;
    }

    static String withOneRedrawn(Choices choices, String word, String alphabet) {
        int index = choices.between(0, word.length() - 1);
        return word.substring(0, index) + choices.string(1, 1, alphabet) + word.substring(index + 1);
    }

    /** All words of a and b with a length in this range. */
    static List<String> words(int minLength, int maxLength) {
        return Words.all(2, maxLength).stream()
                .filter(word -> word.length >= minLength)
                .map(word ->
                        text(Arrays.stream(word).map(letter -> 'a' + letter).toArray()))
                .toList();
    }

    /** The start of the Fibonacci word, whose borders have borders many levels down. */
    public static String fibonacci(int length) {
        String shorter = "a";
        String longer = "ab";
        while (longer.length() < length) {
            String next = longer + shorter;
            shorter = longer;
            longer = next;
        }
        return longer.substring(0, length);
    }

    /** Characters of all 256 codes. */
    public static String noise(int length) {
        return text(Noise.ints(length, 256));
    }

    /** One b between two runs of a. */
    public static String oneB(int before, int after) {
        return "a".repeat(before) + "b" + "a".repeat(after);
    }

    private static String text(int[] codes) {
        return new String(codes, 0, codes.length);
    }
}
