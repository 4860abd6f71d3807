package bitgrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Times the present build beside the first release and the usual script, and prints one line for each figure. */
public final class Benchmark {
    private static final List<String> PARTS =
            List.of("check", "looping", "watch", "right", "mixed", "script", "suite", "diagnosis", "many");
    private static final int STUDENTS = Integer.getInteger("students", 200);
    private static final int SCRIPT_STUDENTS = Integer.getInteger("scriptStudents", 20);
    private static final int MANY_STUDENTS = Integer.getInteger("manyStudents", 2000);
    private static final int SUITE_STUDENTS = Integer.getInteger("suiteStudents", 100);

    private final Path root;
    private final Path work;
    private final SampleClass samples;
    private final Build present;
    private final List<Build> both = new ArrayList<>();

    private Benchmark(Path root, Path work) throws IOException {
        this.root = root;
        this.work = work;
        this.samples = new SampleClass(root);
        this.present = new Build("present", root, Files.createDirectory(work.resolve("present")));
    }

    /** The arguments are the checkout, and then any of the parts; none means all. */
    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        List<String> parts = arguments.length == 1 ? PARTS : List.of(arguments).subList(1, arguments.length);
        if (!PARTS.containsAll(parts)) {
            throw new IllegalArgumentException("The parts are " + PARTS + ", not " + parts);
        }
        Tools.say("Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
        Path work = Files.createTempDirectory("bitgrade-benchmark-");
        try {
            Benchmark benchmark = new Benchmark(Path.of(arguments[0]), work);
            for (String part : parts) {
                benchmark.run(part);
            }
        } finally {
            FileUtils.deleteQuietly(work.toFile());
        }
    }

    private void run(String part) throws IOException, InterruptedException, ExecutionException {
        switch (part) {
            case "check" -> new SingleChecks(both(), samples, work).right();
            case "looping" -> new SingleChecks(both(), samples, work).looping();
            case "watch" -> watch();
            case "right" -> grade("right", both(), STUDENTS, student -> false);
            case "mixed" -> again(grade("mixed", both(), STUDENTS, SampleClass::isFaulty));
            case "script" -> script();
            case "suite" -> suite(new SuiteClass(root, work, SUITE_STUDENTS));
            case "diagnosis" -> new DiagnosisTrial(samples).run();
            default -> grade("many", List.of(present), MANY_STUDENTS, SampleClass::isFaulty);
        }
    }

    private List<Build> both() throws IOException, InterruptedException {
        if (both.isEmpty()) {
            both.addAll(List.of(Build.release(root, Files.createDirectory(work.resolve("release"))), present));
        }
        return both;
    }

    private Path grade(String name, List<Build> builds, int students, IntPredicate isFaulty)
            throws IOException, InterruptedException {
        Path folder = samples.write(work.resolve(name), students, isFaulty);
        // Each build twice, in turn, since a shared machine's speed drifts over minutes.
        for (Build build : builds.size() > 1
                ? Stream.concat(builds.stream(), builds.stream()).toList()
                : builds) {
            build.forget(folder);
            tell(name + " class, " + build.name(), students, build.grade(folder, students, isFaulty));
        }
        return folder;
    }

    private void again(Path folder) throws IOException, InterruptedException {
        tell("again, nothing changed", STUDENTS, present.grade(folder, STUDENTS, SampleClass::isFaulty));
        for (int student = 0; student < STUDENTS; student++) {
            SampleClass.change(folder.resolve(SampleClass.name(student)), SampleClass.filesOfExercise(student));
        }
        tell("again, one exercise of each changed", STUDENTS, present.grade(folder, STUDENTS, SampleClass::isFaulty));
    }

    private void script() throws IOException, InterruptedException, ExecutionException {
        Path folder = samples.write(work.resolve("scripted"), SCRIPT_STUDENTS, SampleClass::isFaulty);
        UsualScript script = new UsualScript(root, work);
        double seconds = UsualScript.onAllCores(SCRIPT_STUDENTS, student -> script.gradeOne(folder, student));
        Tools.say("mixed class, the script, %d students: %.3f s each", SCRIPT_STUDENTS, seconds / SCRIPT_STUDENTS);
    }

    private void suite(SuiteClass example) throws IOException, InterruptedException, ExecutionException {
        Path folder = example.write();
        int timed = Math.min(SCRIPT_STUDENTS, SUITE_STUDENTS);
        double seconds = UsualScript.onAllCores(timed, student -> example.script(folder, student));
        Tools.say("suite, the script, %d students: %.3f s each", timed, seconds / timed);
        tell(
                "suite, present",
                SUITE_STUDENTS,
                present.grade(folder, SUITE_STUDENTS, SampleClass::isFaulty, "--suite", example.suite()));
        new SingleChecks(List.of(present), samples, work).suite(example.suite(), folder.resolve(SampleClass.name(0)));
    }

    private void watch() throws IOException, InterruptedException {
        Path project = work.resolve("watched");
        samples.writeOne(project, 0, false);
        List<Double> saves = Watching.saves(present.checker(), project);
        Tools.say(
                "--watch, %d saves: median %.2f s, slowest %.2f s",
                saves.size(), Tools.median(saves), Collections.max(saves));
    }

    private static void tell(String what, int students, Tools.Timed timed) {
        Tools.say(
                "%s, %d students: %.1f s, %.3f s each; the judge's peak memory %d MB",
                what, students, timed.seconds(), timed.seconds() / students, timed.peakMegabytes());
    }
}
