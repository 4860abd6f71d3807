package bitgrade.harness.output.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.SampleResults;
import bitgrade.harness.model.result.StudentResult;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TerminalSummaryTest {
    @Test
    void frenchScoresHaveADecimalComma() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(screen, true, UTF_8);
        TerminalSummary summary = new TerminalSummary(
                new Terminal(stream, stream, new ConsoleTraits(UTF_8, false, false)), Locale.FRENCH);
        StudentResult result = SampleResults.of("sample", 7.25);

        summary.student(result);
        summary.moved(result, 1.5);
        summary.wholeClass(new ClassResult(List.of(result), List.of()));

        assertThat(screen.toString(UTF_8)).contains("7,25 / 10", "1,5").doesNotContainPattern("\\d\\.\\d");
    }
}
