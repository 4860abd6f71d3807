package bitgrade.benchmark;

import bitgrade.harness.model.result.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Measures each speed target, and prints one line for each figure. Both graders must get every student right. */
public final class Benchmark {
    private static final int STUDENTS = Integer.getInteger("students", 200);
    private static final int SCRIPT_STUDENTS = Integer.getInteger("scriptStudents", STUDENTS);
    private static final int MANY_STUDENTS = Integer.getInteger("manyStudents", 2000);
    private static final int SUITE_STUDENTS = Integer.getInteger("suiteStudents", 100);
    private static final int REPEATS = 5;

    private final Path launcher;
    private final Path work;
    private final SampleClass samples;
    private final UsualScript script;
    private final Path submissions;

    private Benchmark(Path root, Path work) throws IOException {
        this.launcher = root.resolve("bitgrade");
        this.work = work;
        this.samples = new SampleClass(root);
        this.script = new UsualScript(root, work);
        this.submissions = samples.write(work.resolve("class"), STUDENTS);
    }

    /** The arguments are the checkout, and then any of script, class, kit, many and suite; none means all. */
    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        List<String> all = List.of("script", "class", "kit", "many", "suite", "diagnosis");
        List<String> parts = arguments.length == 1 ? all : List.of(arguments).subList(1, arguments.length);
        if (!all.containsAll(parts)) {
            throw new IllegalArgumentException("The parts are " + all + ", not " + parts);
        }
        Tools.say("Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
        Path work = Files.createTempDirectory("bitgrade-benchmark-");
        try {
            Benchmark benchmark = new Benchmark(Path.of(arguments[0]), work);
            for (String part : parts) {
                switch (part) {
                    case "script" -> benchmark.script();
                    case "class" -> benchmark.classAndRerun();
                    case "suite" -> benchmark.suite(new SuiteClass(Path.of(arguments[0]), work, SUITE_STUDENTS));
                    case "diagnosis" -> new DiagnosisTrial(benchmark.samples).run();
                    case "kit" -> benchmark.kit();
                    default ->
                        benchmark.grade(benchmark.samples.write(work.resolve("many"), MANY_STUDENTS), MANY_STUDENTS);
                }
            }
        } finally {
            FileUtils.deleteQuietly(work.toFile());
        }
    }

    private void script() throws InterruptedException, ExecutionException {
        double seconds = UsualScript.onAllCores(SCRIPT_STUDENTS, student -> script.gradeOne(submissions, student));
        Tools.say("script, %d students: %.1f s, %.3f s each", SCRIPT_STUDENTS, seconds, seconds / SCRIPT_STUDENTS);
    }

    private void classAndRerun() throws IOException, InterruptedException {
        grade(submissions, STUDENTS);
        Tools.say("the same class again: %.2f s", run(submissions).seconds());
        Path one = samples.write(work.resolve("one"), 1);
        run(one);
        Tools.say("start-up, as a class of one again: %.2f s", run(one).seconds());
    }

    private void suite(SuiteClass example) throws IOException, InterruptedException, ExecutionException {
        Path folder = example.write();
        int timed = Math.min(SCRIPT_STUDENTS, SUITE_STUDENTS);
        double seconds = UsualScript.onAllCores(timed, student -> example.script(folder, student));
        Tools.say("suite, the script, %d students: %.1f s, %.3f s each", timed, seconds, seconds / timed);
        grade(folder, SUITE_STUDENTS, "--suite", example.suite());
    }

    private void grade(Path folder, int students, Object... flags) throws IOException, InterruptedException {
        Tools.Timed timed = run(folder, flags);
        for (int student = 0; student < students; student++) {
            Path result = Path.of(folder + "-out", "students", SampleClass.name(student), "result.json");
            if (ResultJson.read(Files.readString(result)).fullMarks() == SampleClass.isFaulty(student)) {
                throw new IllegalStateException(SampleClass.name(student) + " got the wrong grade");
            }
        }
        Tools.say(
                "grade, %d students: %.1f s, %.3f s each; the judge's peak memory %d MB",
                students, timed.seconds(), timed.seconds() / students, timed.peakMegabytes());
    }

    private Tools.Timed run(Path folder, Object... flags) throws IOException, InterruptedException {
        Stream<Object> command = Stream.of(
                launcher,
                "grade",
                folder,
                "--out",
                folder + "-out",
                "--sandbox",
                System.getProperty("sandbox", "required"));
        return Tools.time(Stream.concat(command, Stream.of(flags)).toList()).exiting(0);
    }

    private void kit() throws IOException, InterruptedException {
        Path kit = work.resolve("kit");
        Tools.time(List.of(launcher, "kit", "--out", kit)).exiting(0);
        Path checker = kit.resolve("bitgrade-check.jar");
        for (int student : List.of(0, 2)) {
            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            for (int i = 0; i < REPEATS; i++) {
                Path submission = submissions.resolve(SampleClass.name(student));
                List<?> check = List.of(
                        Tools.jdk("java"),
                        "-jar",
                        checker,
                        "check",
                        submission,
                        "--out",
                        Files.createTempDirectory(work, "out"));
                ours.add(Tools.time(check)
                        .exiting(SampleClass.isFaulty(student) ? 1 : 0)
                        .seconds());
                theirs.add(script.gradeOne(submissions, student));
            }
            Tools.say(
                    "one %s student, median of %d: the kit's check %.2f s, the script %.2f s",
                    SampleClass.isFaulty(student) ? "faulty" : "right",
                    REPEATS,
                    Tools.median(ours),
                    Tools.median(theirs));
        }
        Path project = work.resolve("watched");
        samples.writeOne(project, 0);
        List<Double> saves = Watching.saves(checker, project);
        Tools.say(
                "--watch, %d saves: median %.2f s, slowest %.2f s",
                saves.size(), Tools.median(saves), Collections.max(saves));
    }
}
