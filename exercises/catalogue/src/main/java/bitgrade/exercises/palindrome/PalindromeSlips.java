package bitgrade.exercises.palindrome;

import bitgrade.authoring.Slip;
import bitgrade.reference.PalindromeReference;

/** Known mistakes in recognising palindromes. */
public final class PalindromeSlips {
    private PalindromeSlips() {}

    @Slip("hint.case")
    public static class KeepsCase extends PalindromeReference {
        @Override
        protected char caseless(char character) {
            return character;
        }
    }

    @Slip("hint.accents")
    public static class KeepsAccents extends PalindromeReference {
        @Override
        protected String accentsApart(String sentence) {
            return sentence;
        }
    }

    @Slip("hint.accentedLetters")
    public static class DropsAccentedLetters extends PalindromeReference {
        @Override
        protected String accentsApart(String sentence) {
            return sentence.replaceAll("[^a-zA-Z0-9]", "");
        }
    }

    @Slip("hint.digits")
    public static class DropsDigits extends PalindromeReference {
        @Override
        protected boolean counts(char character) {
            return Character.isLetter(character);
        }
    }

    @Slip("hint.punctuation")
    public static class DropsOnlySpaces extends PalindromeReference {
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
