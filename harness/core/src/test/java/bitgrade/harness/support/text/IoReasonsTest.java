package bitgrade.harness.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.AccessDeniedException;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class IoReasonsTest {
    @Test
    void aReasonComesInTheLanguageAskedFor() {
        UnreadableFileException large = new UnreadableFileException("git.large", "0a1b");

        assertThat(IoReasons.of(large)).isEqualTo("0a1b is too large");
        assertThat(IoReasons.of(large, Locale.FRENCH)).isEqualTo("0a1b est trop volumineux");
        assertThat(IoReasons.of(new AccessDeniedException("a"), Locale.FRENCH)).isEqualTo("accès refusé");
    }
}
