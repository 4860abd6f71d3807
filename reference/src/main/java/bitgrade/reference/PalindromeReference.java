package bitgrade.reference;

import bitgrade.api.Palindrome;
import java.text.Normalizer;

/** Keeps what counts of a sentence, and compares that with its reverse. */
public class PalindromeReference implements Palindrome {
    @Override
    public boolean isPalindrome(String sentence) {
        StringBuilder kept = new StringBuilder();
        // Normalising writes é as e followed by an accent, which is no letter.
        for (char character :
                Normalizer.normalize(sentence, Normalizer.Form.NFD).toCharArray()) {
            if (Character.isLetterOrDigit(character)) {
                kept.append(Character.toLowerCase(character));
            }
        }
        return kept.toString().contentEquals(kept.reverse());
    }
}
