package bitgrade.harness.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.AccessDeniedException;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ReasonsTest {
    @Test
    void aReasonComesInTheLanguageAskedFor() {
        Unreadable large = new Unreadable("git.large", "0a1b");

        assertThat(Reasons.of(large)).isEqualTo("0a1b is too large");
        assertThat(Reasons.of(large, Locale.FRENCH)).isEqualTo("0a1b est trop volumineux");
        assertThat(Reasons.of(new AccessDeniedException("a"), Locale.FRENCH)).isEqualTo("accès refusé");
    }
}
