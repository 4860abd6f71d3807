package bitgrade.harness.cli.arguments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.support.text.UserError;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeforeDateTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/Paris");

    @ParameterizedTest
    @CsvSource({
        "2026-10-06, 2026-10-06T21:59:59Z",
        "2026-10-25, 2026-10-25T22:59:59Z",
        "2026-10-06 18:00, 2026-10-06T16:00:00Z",
        "2026-10-06T18:00-05:00, 2026-10-06T23:00:00Z"
    })
    void aDateEndsWithItsDayInTheZone(String text, String moment) {
        assertThat(BeforeDate.read(text, ZONE)).hasToString(moment);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "yesterday", "2026-02-30", "06/10/2026"})
    void anythingElseIsRefusedWithExamples(String text) {
        assertThatThrownBy(() -> BeforeDate.read(text, ZONE))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("such as");
    }
}
