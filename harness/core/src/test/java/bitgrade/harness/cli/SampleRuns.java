package bitgrade.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.export.ResultFiles;
import bitgrade.harness.intake.Cohort;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.run.Basis;
import bitgrade.harness.run.Manifest;
import bitgrade.harness.run.Marking;
import bitgrade.harness.run.OutputFolder;
import bitgrade.harness.run.Register;
import bitgrade.harness.run.Shard;
import bitgrade.harness.run.Tally;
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
    Basis basis = new Basis("sample", 1, "en", "process", "one build", "one JDK");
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

    Exit grade(Path out) {
        return grade(out, Shard.WHOLE);
    }

    Exit grade(Path out, Shard shard) {
        graded.clear();
        Terminal terminal = terminal();
        try (Cohort cohort = Cohort.open(submissions, List.of(), null);
                OutputFolder folder = OutputFolder.open(out, shard, terminal::warn)) {
            ResultFiles files = new ResultFiles(Locale.ENGLISH, templates);
            ClassOutputs outputs = new ClassOutputs(folder, Locale.ENGLISH, files, terminal);
            Register register = new Register(
                    cohort.handins(), new Assignment("sample", 1, List.of()), result -> result, Locale.ENGLISH);
            Manifest manifest = Manifest.begun(shard, basis, cohort.handins(), register);
            manifest.write(folder);
            Marking marking = new Marking(basis, this::judge, register, folder, files);
            Tally tally = new ClassRun(marking, 1, terminal, new Summary(terminal, Locale.ENGLISH))
                    .run(shard.of(cohort.handins()));
            manifest.finish(tally.results()).write(folder);
            if (shard.equals(Shard.WHOLE)) {
                outputs.write(tally);
            }
            return Exit.of(tally);
        }
    }

    Exit merge(Path out, Path... folders) {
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
