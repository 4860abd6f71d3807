package bitgrade.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.assignment.Policy;
import bitgrade.harness.intake.Cohort;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.run.Basis;
import bitgrade.harness.run.Marking;
import bitgrade.harness.run.OutputFolder;
import bitgrade.harness.run.Register;
import bitgrade.harness.run.Shard;
import bitgrade.harness.text.UserError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassRunTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @TempDir
    Path submissions;

    @TempDir
    Path out;

    private static StudentResult fullMarks(Submission submission) {
        var environment = new StudentResult.Environment("1", 17, List.of());
        var notes = List.of("clear \033[2J\nforged line");
        var exercise = new ExerciseResult(
                "sample", "Sample", ExerciseResult.Status.PASSED, 5, 5, "Sample", null, List.of(), List.of());
        return StudentResult.judged(submission.id(), "sample", 1, notes, false, List.of(exercise), environment, 0);
    }

    private Exit runWhereTheFirstThrows(RuntimeException failure, boolean colour) throws IOException {
        Files.createDirectory(submissions.resolve("first"));
        Files.createDirectory(submissions.resolve("second"));
        PrintStream stream = new PrintStream(screen, true, UTF_8);
        Terminal terminal = new Terminal(stream, stream, () -> colour, () -> false);
        try (Cohort cohort = Cohort.open(submissions, List.of(), null);
                OutputFolder folder = OutputFolder.open(out, Shard.WHOLE, terminal::warn)) {
            Marking marking = new Marking(
                    new Basis("sample", 1, "en", "", "", ""),
                    submission -> {
                        if (submission.id().equals("first")) {
                            throw failure;
                        }
                        return fullMarks(submission);
                    },
                    new Register(
                            cohort.handins(),
                            new Assignment("sample", 1, List.of(), Policy.NONE),
                            result -> result,
                            Locale.ENGLISH),
                    folder);
            Tally tally =
                    new ClassRun(marking, 1, terminal, new Summary(terminal, Locale.ENGLISH)).run(cohort.handins());
            new ClassOutputs(folder, Locale.ENGLISH, terminal).write(tally);
            return tally.exit();
        }
    }

    @Test
    void aFaultOfTheGraderIsNoZeroAndStopsNobodyElse() throws IOException {
        assertThat(runWhereTheFirstThrows(new IllegalStateException("broken \033[2J"), false))
                .isEqualTo(Exit.GRADER_FAULT);

        assertThat(Files.readAllLines(out.resolve("grades.csv"))).endsWith("second,5,5,5", "first,,,");
        assertThat(out.resolve("students/first")).doesNotExist();
        assertThat(out.resolve("students/second/result.json")).exists();
        assertThat(screen.toString(UTF_8)).contains("first was not graded").doesNotContain("\033", "\nforged");
    }

    @Test
    void theOnlyEscapesOnATerminalAreItsOwnColours() throws IOException {
        runWhereTheFirstThrows(new IllegalStateException(), true);

        assertThat(screen.toString(UTF_8)).contains("\033[32msecond").doesNotContain("\033[2J");
        assertThat(Terminal.allowsColour(Map.of("NO_COLOR", ""))).isTrue();
        assertThat(Terminal.allowsColour(Map.of("NO_COLOR", "1"))).isFalse();
        assertThat(Terminal.allowsColour(Map.of("TERM", "dumb"))).isFalse();
    }

    @Test
    void theUsersOwnMistakeEndsTheRun() throws IOException {
        UserError error = new UserError("no sandbox");

        assertThatThrownBy(() -> runWhereTheFirstThrows(error, false)).isSameAs(error);
    }
}
