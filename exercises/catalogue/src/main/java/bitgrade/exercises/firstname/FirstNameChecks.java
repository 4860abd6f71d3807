package bitgrade.exercises.firstname;

import bitgrade.api.FirstName;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.authoring.Example;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.inputs.Letters;
import bitgrade.exercises.inputs.Words;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a solution of {@link FirstName} must do. */
public class FirstNameChecks {
    private static final List<String> TOKENS = List.of("aB", " ", "-");

    @Example(weight = 0.5)
    void capitalizesTheExamples(Trial<FirstName> trial) {
        trial.forAll(Cases.of("jean-PAUL", "éloïse anne", " aB--cd ")).agrees(FirstName::capitalize);
    }

    @Property(weight = 2.5)
    void capitalizesOnePart(Trial<FirstName> trial) {
        trial.forAll(Cases.of("a", "Z", "ab", "aB", "AB", "Ab", "zZ", "iI", "aaA")
                        .edges(() -> Letters.PLAIN
                                .chars()
                                .mapToObj(Character::toString)
                                .flatMap(letter -> Stream.of(
                                        letter + letter.toUpperCase(Locale.ROOT),
                                        letter.toUpperCase(Locale.ROOT) + letter))
                                .toList())
                        .random(25, c -> part(c, Letters.PLAIN)))
                .agrees(FirstName::capitalize);
    }

    @Property
    void capitalizesEachPart(Trial<FirstName> trial) {
        trial.forAll(Cases.of("a b", "a-b", "a-b c", "a b-c", "a-a-a", "ab ab ab", "aB-a aB")
                        .random(30, c -> name(c, Letters.PLAIN))
                        .large(1_000, n -> "aB cD-".repeat(n) + "e"))
                .agrees(FirstName::capitalize);
    }

    @Property(weight = 2)
    void handlesAccents(Trial<FirstName> trial) {
        trial.forAll(Cases.of("éA", "aÉ", "ÉÉa", "aéB", "e\u0301A", "aE\u0301B")
                        .edges(() -> List.of(
                                Letters.ACCENTED.replaceAll("\\p{L}", "$0B ") + "a",
                                Letters.ACCENTED.toUpperCase(Locale.ROOT).replaceAll("\\p{L}", "$0B ") + "a",
                                "a" + Letters.ACCENTED,
                                "a" + Letters.ACCENTED.toUpperCase(Locale.ROOT)))
                        .random(25, c -> name(c, Letters.PLAIN + Letters.ACCENTED))
                        .random(5, c -> Normalizer.normalize(name(c, "abé" + Letters.ACCENTED), Normalizer.Form.NFD)))
                .agrees(FirstName::capitalize);
    }

    @Property(weight = 1.5)
    void keepsEverySeparator(Trial<FirstName> trial) {
        trial.forAll(Cases.<String>of()
                        .smallest(() -> Words.all(3, 3).stream()
                                .map(FirstNameChecks::spelled)
                                .toList())
                        .edges(() -> List.of("a", "a b", "a-b", "a b-c", "a-b-c", "ab cd", "a--b", "a  b"))
                        .random(15, c -> spelled(c.ints(4, 10, token -> token.between(0, 2)))))
                .agrees(FirstName::capitalize);
    }

    @Property(weight = 0.5)
    void splitsNowhereElse(Trial<FirstName> trial) {
        trial.forAll(Cases.of("a'b", "a’B", "a.b", "a2B", "a_b")
                        .edges(() -> IntStream.rangeClosed('!', '~')
                                .filter(code -> !Character.isLetter(code) && code != '-')
                                .mapToObj(code -> "a" + (char) code + "B")
                                .toList())
                        .random(10, c -> part(c, "ab") + c.string(1, 1, "'’.2_") + part(c, "cd")))
                .agrees(FirstName::capitalize);
    }

    private static String name(Choices choices, String letters) {
        return part(choices, letters)
                + String.join("", choices.list(1, 3, c -> c.string(1, 1, " -") + part(c, letters)));
    }

    /** It seldom starts with a capital, so that leaving the name alone does not look like a slip. */
    private static String part(Choices choices, String letters) {
        String capitals = letters.toUpperCase(Locale.ROOT);
        return choices.string(1, 1, choices.between(0, 4) == 4 ? capitals : letters)
                + choices.string(1, 6, letters + capitals);
    }

    private static String spelled(int[] tokens) {
        return Arrays.stream(tokens).mapToObj(TOKENS::get).collect(Collectors.joining());
    }
}
