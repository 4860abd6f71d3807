package bitgrade.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.result.SampleResults;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.run.Outcome;
import bitgrade.harness.run.Tally;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SummaryTest {
    @Test
    void frenchScoresHaveADecimalComma() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(screen, true, UTF_8);
        Summary summary =
                new Summary(new Terminal(stream, stream, new ConsoleTraits(UTF_8, false, false)), Locale.FRENCH);
        StudentResult result = SampleResults.of("sample", 7.25);

        summary.student(result);
        summary.cohort(new Tally(List.of(new Outcome(result, Optional.of(1.5))), List.of()));

        assertThat(screen.toString(UTF_8)).contains("7,25 / 10", "1,5").doesNotContainPattern("\\d\\.\\d");
    }
}
