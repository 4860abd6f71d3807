package bitgrade.api;

/** Recognises sentences that read the same in both directions. */
public interface Palindrome {
    /**
     * Whether the letters and digits of a sentence are the same forward and backward. Case, accents and all other
     * characters are ignored, so a text with no letter or digit is a palindrome.
     */
    boolean isPalindrome(String sentence);
}
