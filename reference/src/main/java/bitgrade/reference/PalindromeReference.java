package bitgrade.reference;

import bitgrade.api.Palindrome;
import java.text.Normalizer;

/** Keeps what counts of a sentence, and compares that with its reverse. */
public class PalindromeReference implements Palindrome {
    @Override
    public boolean isPalindrome(String sentence) {
        StringBuilder kept = new StringBuilder();
        for (char character : accentsApart(sentence).toCharArray()) {
            if (counts(character)) {
                kept.append(caseless(character));
            }
        }
        return kept.toString().contentEquals(kept.reverse());
    }

    /** Writes é as e followed by an accent, which is no letter. */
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
