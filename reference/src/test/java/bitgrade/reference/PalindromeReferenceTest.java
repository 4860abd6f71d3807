package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Palindrome;
import java.util.List;
import org.junit.jupiter.api.Test;

class PalindromeReferenceTest {
    private final Palindrome palindrome = new PalindromeReference();

    @Test
    void looksOnlyAtBareLettersAndDigits() {
        assertThat(List.of("Tu l'as trop écrasé, César, ce Port-Salut.", "", "?!", "12:21", "E\u0301tè", "Ça c"))
                .allMatch(palindrome::isPalindrome);
        assertThat(List.of("12:31", "Un été", "éa", "abca", "a1")).noneMatch(palindrome::isPalindrome);
    }
}
