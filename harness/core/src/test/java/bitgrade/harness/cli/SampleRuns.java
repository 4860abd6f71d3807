package bitgrade.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.command.TerminalClassListener;
import bitgrade.harness.grading.SubmissionGrader;
import bitgrade.harness.grading.batch.ClassGrading;
import bitgrade.harness.grading.batch.OutputOptions;
import bitgrade.harness.grading.folder.RunFingerprint;
import bitgrade.harness.grading.folder.Shard;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.output.terminal.ConsoleTraits;
import bitgrade.harness.output.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a class through a stand-in grader, which gives a point for each source file. */
final class SampleRuns {
    final List<String> graded = new CopyOnWriteArrayList<>();
    RunFingerprint runFingerprint = new RunFingerprint("sample", 1, "en", "process", "one build", "one JDK");
    Consumer<String> beforeGrading = id -> {};
    boolean onATerminal;

    @Nullable
    Path templates;

    private final Path submissions;
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    SampleRuns(Path submissions, String... students) throws IOException {
        this.submissions = submissions;
        for (String student : students) {
            handIn(student + "/One.java");
        }
    }

    Path handIn(String path) throws IOException {
        Path file = submissions.resolve(path);
        String name = file.getFileName().toString().replace(".java", "");
        Files.createDirectories(file.getParent());
        return Files.writeString(file, "class " + name + " {}\n");
    }

    ExitCode grade(Path out) {
        return grade(out, Shard.WHOLE);
    }

    ExitCode grade(Path out, Shard shard) {
        graded.clear();
        ClassGrading grading = new ClassGrading(
                new OutputOptions(out, templates, null, null), new TerminalClassListener(terminal(), Locale.ENGLISH));
        return ExitCode.of(grading.grade(
                new ClassGrading.Students(submissions, null, shard, List.of(), 1),
                new Assignment("sample", 1, List.of()),
                List.of(),
                Locale.ENGLISH,
                jobs -> new SubmissionGrader() {
                    @Override
                    public StudentResult grade(Submission submission) {
                        return judge(submission);
                    }

                    @Override
                    public RunFingerprint fingerprint() {
                        return runFingerprint;
                    }

                    @Override
                    public void close() {}
                }));
    }

    ExitCode merge(Path out, Path... folders) {
        Stream<String> words = Stream.concat(Stream.of("merge", "--out", out), Stream.of(folders))
                .map(String::valueOf);
        return Main.run(words.toList(), terminal());
    }

    /** What the last command printed. */
    String screen() {
        return screen.toString(UTF_8);
    }

    /** The texts by path, without the run's own records. */
    static Map<String, String> filesIn(Path out) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(out)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                if (!out.relativize(file).startsWith(".bitgrade")) {
                    texts.put(out.relativize(file).toString(), Files.readString(file));
                }
            }
        }
        return texts;
    }

    private Terminal terminal() {
        screen.reset();
        PrintStream stream = new PrintStream(screen, true, UTF_8);
        return new Terminal(stream, stream, new ConsoleTraits(UTF_8, onATerminal, onATerminal));
    }

    private StudentResult judge(Submission submission) {
        beforeGrading.accept(submission.id());
        graded.add(submission.id());
        int points = submission.sources().size();
        var environment = new StudentResult.Environment("1", 17, List.of());
        var notes = List.of("clear \033[2J\nforged line");
        var exercise = new ExerciseResult(
                "sample", "Sample", ExerciseResult.Status.PASSED, points, 5, "Sample", null, List.of(), List.of());
        return StudentResult.judged(submission.id(), "sample", 1, notes, false, List.of(exercise), environment, 0);
    }
}
