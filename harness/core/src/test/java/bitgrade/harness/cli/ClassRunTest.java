package bitgrade.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.output.terminal.ProgressDisplay;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassRunTest {
    @TempDir
    Path out;

    private SampleRuns runs;

    @BeforeEach
    void handIn(@TempDir Path submissions) throws IOException {
        runs = new SampleRuns(submissions, "first", "second", "third");
    }

    private void failAt(String student, RuntimeException failure) {
        runs.beforeGrading = id -> {
            if (id.equals(student)) {
                throw failure;
            }
        };
    }

    @Test
    void aFaultOfTheGraderIsNoZeroAndStopsNobodyElse() throws IOException {
        failAt("first", new IllegalStateException("broken \033[2J"));

        assertThat(runs.grade(out)).isEqualTo(ExitCode.GRADER_FAULT);

        assertThat(Files.readString(out.resolve("grades.csv"))).containsPattern("(?m)^first,+$");
        assertThat(out.resolve("students/first")).doesNotExist();
        assertThat(runs.graded).containsExactly("second", "third");
        assertThat(runs.screen()).contains("first was not graded").doesNotContain("\033", "\nforged");
    }

    @Test
    void aTerminalGetsColoursAndABarThatIsGoneAtTheEnd() {
        runs.onATerminal = true;
        runs.grade(out);

        assertThat(runs.screen())
                .contains("\033[32msecond", "Grading 100% [=")
                .containsPattern(" \r\033\\[1mStudents graded: 3")
                .doesNotContain("\033[2J");
    }

    @Test
    void aPlainLineTellsTheTimeLeft() {
        assertThat(ProgressDisplay.line(10, 40, Duration.ofSeconds(20)))
                .isEqualTo("Done: 10 of 40. Time left: about 60 s.");
        assertThat(ProgressDisplay.line(1, 61, Duration.ofSeconds(5))).endsWith("about 5 min.");
        assertThat(ProgressDisplay.line(0, 40, Duration.ZERO)).isEmpty();
    }

    @Test
    void theUsersOwnMistakeEndsTheRun() {
        UserError error = new UserError("no sandbox");
        failAt("first", error);

        assertThatThrownBy(() -> runs.grade(out)).isSameAs(error);
        assertThat(runs.graded).isEmpty();
    }

    @Test
    void aFullDiskIsNamedAndTheNextRunGoesOn() {
        failAt("second", new UncheckedIOException(new IOException("No space left on device")));
        assertThatThrownBy(() -> runs.grade(out))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("No space left on device", "same command");

        runs.beforeGrading = id -> {};

        assertThat(runs.grade(out)).isEqualTo(ExitCode.OK);
        assertThat(runs.graded).containsExactly("second", "third");
    }
}
