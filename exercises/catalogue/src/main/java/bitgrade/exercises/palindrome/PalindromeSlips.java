package bitgrade.exercises.palindrome;

import bitgrade.authoring.Slip;
import bitgrade.reference.PalindromeReference;
import java.text.Normalizer;
import java.util.stream.IntStream;

/** Known mistakes in recognising palindromes. */
public final class PalindromeSlips {
    private PalindromeSlips() {}

    /** A right solution, with a method for each place where students slip. */
    public static class Typical extends PalindromeReference {
        @Override
        public boolean isPalindrome(String sentence) {
            int[] kept = accentsApart(sentence)
                    .chars()
                    .filter(c -> counts((char) c))
                    .map(c -> caseless((char) c))
                    .toArray();
            return IntStream.range(0, kept.length).allMatch(i -> kept[i] == kept[kept.length - 1 - i]);
        }

        protected String accentsApart(String sentence) {
            return Normalizer.normalize(sentence, Normalizer.Form.NFD);
        }

        protected boolean counts(char character) {
            return Character.isLetterOrDigit(character);
        }

        protected char caseless(char character) {
            return Character.toLowerCase(character);
        }
    }

    @Slip("hint.case")
    public static class KeepsCase extends Typical {
        @Override
        protected char caseless(char character) {
            return character;
        }
    }

    @Slip("hint.accents")
    public static class KeepsAccents extends Typical {
        @Override
        protected String accentsApart(String sentence) {
            return sentence;
        }
    }

    @Slip("hint.accentedLetters")
    public static class DropsAccentedLetters extends Typical {
        @Override
        protected String accentsApart(String sentence) {
            return sentence.replaceAll("[^a-zA-Z0-9]", "");
        }
    }

    @Slip("hint.digits")
    public static class DropsDigits extends Typical {
        @Override
        protected boolean counts(char character) {
            return Character.isLetter(character);
        }
    }

    @Slip("hint.punctuation")
    public static class DropsOnlySpaces extends Typical {
        @Override
        protected boolean counts(char character) {
            return character != ' ' && Character.getType(character) != Character.NON_SPACING_MARK;
        }
    }

    @Slip("hint.punctuation")
    public static class DropsCommonMarks extends DropsOnlySpaces {
        @Override
        protected boolean counts(char character) {
            return super.counts(character) && ",.'-!?".indexOf(character) < 0;
        }
    }
}
