package bitgrade.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.intake.Cohort;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.StudentResult;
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
        ClassRun run = new ClassRun(
                submission -> {
                    if (submission.id().equals("first")) {
                        throw failure;
                    }
                    return fullMarks(submission);
                },
                out,
                Locale.ENGLISH,
                new Terminal(stream, stream, () -> colour));
        try (Cohort cohort = Cohort.open(submissions, List.of(), null)) {
            return run.run(cohort.handins(), 1);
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
