package bitgrade.exercises.palindrome;

import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.Letters;
import bitgrade.exercises.inputs.Noise;
import bitgrade.exercises.inputs.Words;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes palindromes and near misses, and dresses them in what does not count. */
final class Sentences {
    /** What may be done to the characters of a sentence. */
    enum Dress {
        CAPITALS,
        PUNCTUATION,
        ACCENTS
    }

    static final String PUNCTUATION = " ,.'-!?:;_\"()[]/@`^’«»…\t\n\u00a0";

    private Sentences() {}

    /** Every word of up to four letters a and b. */
    static List<String> shortWords() {
        return Words.all(2, 4).stream().map(Sentences::word).toList();
    }

    /** A palindrome over an alphabet; one time in three, a character is then drawn anew. */
    static String any(Choices choices, String alphabet, Dress... dresses) {
        String half = choices.string(1, 6, alphabet);
        StringBuilder core = mirrored(half, choices.flip() ? choices.string(1, 1, alphabet) : "");
        if (choices.between(0, 2) == 2) {
            core.setCharAt(
                    choices.between(0, core.length() - 1),
                    choices.string(1, 1, alphabet).charAt(0));
        }
        StringBuilder sentence = new StringBuilder();
        for (char character : core.toString().toCharArray()) {
            sentence.append(dressed(choices, String.valueOf(character), List.of(dresses)));
        }
        return sentence.toString();
    }

    /** Patternless letters, then the middle, then the same letters backward. */
    static String around(String middle, int halfLength) {
        return mirrored(word(Noise.ints(halfLength, 26)), middle).toString();
    }

    /** Each of these characters where it spoils a palindrome if it counts, and against its neighbour. */
    static List<String> each(IntPredicate characters) {
        return IntStream.range(1, 128)
                .filter(characters)
                .boxed()
                .flatMap(code -> Stream.of(
                        "m" + Character.toString(code) + "nm",
                        Character.toString(code) + "m"
                                + Character.toString(Character.isLetterOrDigit(code + 1) ? code + 1 : 'k')))
                .toList();
    }

    /** Each accented letter against its plain one, in both cases, and each way of writing it. */
    static List<String> eachAccent() {
        return Letters.ACCENTED
                .chars()
                .mapToObj(Character::toString)
                .map(letter -> letter + "b" + letter.toUpperCase(Locale.ROOT) + "-d"
                        + apart(letter).charAt(0) + "b" + apart(letter))
                .toList();
    }

    private static String dressed(Choices choices, String plain, List<Dress> dresses) {
        String text = plain;
        List<String> accented = Letters.ACCENTED
                .chars()
                .mapToObj(Character::toString)
                .filter(letter -> apart(letter).startsWith(plain))
                .toList();
        if (dresses.contains(Dress.ACCENTS) && !accented.isEmpty() && choices.flip()) {
            String letter = choices.pick(accented);
            text = choices.between(0, 3) == 3 ? apart(letter) : letter;
        }
        if (dresses.contains(Dress.CAPITALS) && choices.flip()) {
            text = text.toUpperCase(Locale.ROOT);
        }
        if (dresses.contains(Dress.PUNCTUATION) && choices.flip()) {
            String marks = choices.string(1, 3, choices.flip() ? PUNCTUATION : " ");
            text = choices.flip() ? marks + text : text + marks;
        }
        return text;
    }

    private static String apart(String letter) {
        return Normalizer.normalize(letter, Normalizer.Form.NFD);
    }

    private static StringBuilder mirrored(String half, String middle) {
        return new StringBuilder(half).append(middle).append(new StringBuilder(half).reverse());
    }

    private static String word(int[] letters) {
        return Arrays.stream(letters).mapToObj(i -> Character.toString('a' + i)).collect(Collectors.joining());
    }
}
