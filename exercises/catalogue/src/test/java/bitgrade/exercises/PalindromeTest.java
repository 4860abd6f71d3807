package bitgrade.exercises;

import bitgrade.api.Palindrome;
import bitgrade.authoring.Slip;
import bitgrade.exercises.palindrome.PalindromeSlips;
import bitgrade.reference.PalindromeReference;
import java.text.Normalizer;
import java.util.Locale;

class PalindromeTest extends ExerciseTest {
    PalindromeTest() {
        super("palindrome");
    }

    @Right
    static class TableAndRecursion implements Palindrome {
        @Override
        public boolean isPalindrome(String sentence) {
            String kept = "";
            for (char character : sentence.toLowerCase(Locale.ROOT).toCharArray()) {
                int place = "àáâãäçèéêëìíîïñòóôõöùúûüýÿ".indexOf(character);
                kept += place < 0 ? character : "aaaaaceeeeiiiinooooouuuuyy".charAt(place);
            }
            return mirrors(kept.replaceAll("[^a-z0-9]", ""));
        }

        static boolean mirrors(String text) {
            int last = text.length() - 1;
            return last < 1 || (text.charAt(0) == text.charAt(last) && mirrors(text.substring(1, last)));
        }

        static String apart(String text) {
            return Normalizer.normalize(text, Normalizer.Form.NFKD);
        }
    }

    @Right
    static class InCapitals extends TableAndRecursion {
        @Override
        public boolean isPalindrome(String sentence) {
            return mirrors(apart(sentence.toUpperCase(Locale.ROOT)).replaceAll("[^\\p{L}\\p{N}]", ""));
        }
    }

    @Faulty
    static class KeepsUnderscores extends PalindromeSlips.Typical {
        @Override
        protected boolean counts(char character) {
            return character == '_' || super.counts(character);
        }
    }

    @Faulty
    static class RefusesTheEmptyText extends PalindromeReference {
        @Override
        public boolean isPalindrome(String sentence) {
            return !sentence.isEmpty() && super.isPalindrome(sentence);
        }
    }

    @Faulty
    static class MissesOneCapital extends PalindromeSlips.Typical {
        @Override
        protected String accentsApart(String sentence) {
            return super.accentsApart(sentence.replace("Ÿ", ""));
        }
    }

    @Slip("hint.case")
    static class NeverLowers extends TableAndRecursion {
        @Override
        public boolean isPalindrome(String sentence) {
            return mirrors(apart(sentence).replaceAll("[^A-Za-z0-9]", ""));
        }
    }

    @Slip("hint.accents")
    static class KeepsAnyLetter extends TableAndRecursion {
        @Override
        public boolean isPalindrome(String sentence) {
            return mirrors(sentence.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""));
        }
    }

    @Slip("hint.accentedLetters")
    static class KeepsAscii extends TableAndRecursion {
        @Override
        public boolean isPalindrome(String sentence) {
            return mirrors(sentence.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""));
        }
    }

    @Slip("hint.digits")
    static class KeepsLetters extends TableAndRecursion {
        @Override
        public boolean isPalindrome(String sentence) {
            return mirrors(apart(sentence).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""));
        }
    }

    @Slip("hint.punctuation")
    static class RemovesWhitespace extends TableAndRecursion {
        @Override
        public boolean isPalindrome(String sentence) {
            return mirrors(apart(sentence).toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{M}]", ""));
        }
    }
}
