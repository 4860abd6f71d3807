package bitgrade.exercises.palindrome;

import static bitgrade.exercises.palindrome.Sentences.Dress.ACCENTS;
import static bitgrade.exercises.palindrome.Sentences.Dress.CAPITALS;
import static bitgrade.exercises.palindrome.Sentences.Dress.PUNCTUATION;

import bitgrade.api.Palindrome;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.inputs.Letters;
import java.util.List;
import java.util.Locale;

/** What a solution of {@link Palindrome} must do. */
public class PalindromeChecks {
    @Example(weight = 0.5)
    void judgesTheExamples(Trial<Palindrome> trial) {
        trial.forAll(Cases.of("Tu l'as trop écrasé, César, ce Port-Salut.", "", "12:21", "12:31", "Un été"))
                .agrees(Palindrome::isPalindrome);
    }

    @Property(weight = 2.5)
    void comparesTheTwoDirections(Trial<Palindrome> trial) {
        trial.forAll(Cases.<String>of()
                        .smallest(Sentences::shortWords)
                        .edges(() -> Sentences.each(code -> code >= 'a' && code <= 'z'))
                        .random(25, c -> Sentences.any(c, Letters.PLAIN))
                        .large(5_000, n -> Sentences.around("", n))
                        .large(4_999, n -> Sentences.around("ab", n)))
                .agrees(Palindrome::isPalindrome);
    }

    @Property(weight = 1.5)
    void ignoresCase(Trial<Palindrome> trial) {
        trial.forAll(plainAnd("aA", "Zz", "aB", "AbBa", "Iai")
                        .edges(() -> Letters.PLAIN
                                .chars()
                                .mapToObj(Character::toString)
                                .map(letter -> letter + "mm" + letter.toUpperCase(Locale.ROOT))
                                .toList())
                        .random(15, c -> Sentences.any(c, Letters.PLAIN, CAPITALS)))
                .agrees(Palindrome::isPalindrome);
    }

    @Property(weight = 2)
    void ignoresSpacesAndPunctuation(Trial<Palindrome> trial) {
        trial.forAll(plainAnd(" ", "?!", " a", "a.", "a, a", "a b", ".ab.", "_a", "a’a ", "aa" + Sentences.PUNCTUATION)
                        .edges(() -> Sentences.each(code -> !Character.isLetterOrDigit(code)))
                        .random(20, c -> Sentences.any(c, Letters.PLAIN, PUNCTUATION)))
                .agrees(Palindrome::isPalindrome);
    }

    @Property(weight = 1)
    void countsDigits(Trial<Palindrome> trial) {
        trial.forAll(plainAnd("1", "12", "0a", "a9", "a12a", "1a2", "121", "0p", "10", "a1a")
                        .edges(() -> Sentences.each(Character::isDigit))
                        .random(15, c -> Sentences.any(c, "0123456789ab")))
                .agrees(Palindrome::isPalindrome);
    }

    @Property(weight = 2)
    void ignoresAccents(Trial<Palindrome> trial) {
        trial.forAll(plainAnd("ée", "éè", "éa", "éà", "çc", "ça", "aùa", "e\u0301e", "e\u0301é", "c\u0327a", "ôo", "ïu")
                        .random(25, c -> Sentences.any(c, "eaciounyb", ACCENTS)))
                .agrees(Palindrome::isPalindrome);
    }

    @Property(weight = 0.5)
    void judgesWholeSentences(Trial<Palindrome> trial) {
        trial.forAll(plainAnd("Ée", "ÀÉ")
                        .edges(Sentences::eachAccent)
                        .edges(() -> List.of("No lemon,\r\nno melon.\n", "Line 1\nline 2\n"))
                        .random(20, c -> Sentences.any(c, "eacioulrst19", CAPITALS, PUNCTUATION, ACCENTS)))
                .agrees(Palindrome::isPalindrome);
    }

    /** The plain words tell a solution that misses one rule from one that always gives the same answer. */
    private static Cases<String> plainAnd(String... edges) {
        return Cases.<String>of().edges(Sentences::shortWords).edges(() -> List.of(edges));
    }
}
