package bitgrade.benchmark;

import bitgrade.harness.engine.differential.pack.PackLoader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The usual grader: javac on the student's sources, then the JUnit console on tests that are compiled already. */
final class UsualScript {
    private final Path root;
    private final Path work;
    private final List<String> selectors = PackLoader.installed().stream()
            .filter(pack -> pack.name().equals("entropy"))
            .flatMap(pack -> pack.exercises().stream())
            .map(exercise -> "--select-class=" + exercise.checks().getName())
            .toList();

    UsualScript(Path root, Path work) {
        this.root = root;
        this.work = work;
    }

    /** Grades the student of a number. */
    interface Script {
        double grade(int student) throws IOException, InterruptedException;
    }

    /** The seconds for the first students of a class, as many at once as there are cores. */
    static double onAllCores(int students, Script script) throws InterruptedException, ExecutionException {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            long start = System.nanoTime();
            List<Callable<Double>> jobs = IntStream.range(0, students)
                    .<Callable<Double>>mapToObj(student -> () -> script.grade(student))
                    .toList();
            for (Future<Double> job : cores.invokeAll(jobs)) {
                job.get();
            }
            return Tools.secondsSince(start);
        } finally {
            cores.shutdownNow();
        }
    }

    /** The seconds for one student. It fails unless the tests fail exactly the faulty ones. */
    double gradeOne(Path submissions, int student) throws IOException, InterruptedException {
        Path classes = Files.createTempDirectory(work, "classes");
        List<Object> javac =
                new ArrayList<>(List.of(Tools.jdk("javac"), "-cp", module("exercises/api"), "-d", classes));
        try (Stream<Path> sources = Files.list(submissions.resolve(SampleClass.name(student)))) {
            sources.forEach(javac::add);
        }
        String classPath = Stream.concat(
                        Stream.of(root.resolve("harness/benchmark/target/junit-console.jar"), classes),
                        Stream.of(
                                        "exercises/api",
                                        "reference",
                                        "exercises/catalogue",
                                        "harness/authoring",
                                        "harness/benchmark",
                                        "harness/core")
                                .map(this::module))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        // The first flag gives the main thread a stack for trees 10,000 deep.
        List<Object> junit = new ArrayList<>(
                List.of(Tools.jdk("java"), "-Xss64m", "-D" + PlainTrials.CLASSES + "=" + classes, "-cp", classPath));
        junit.addAll(List.of(
                "org.junit.platform.console.ConsoleLauncher",
                "execute",
                "--fail-if-no-tests",
                "--reports-dir=" + classes + "-reports"));
        junit.add("--config=junit.jupiter.extensions.autodetection.enabled=true");
        junit.add("--config=junit.jupiter.extensions.autodetection.include=" + PlainTrials.class.getName());
        junit.addAll(selectors);
        return Tools.time(javac).exiting(0).seconds()
                + Tools.time(junit)
                        .exiting(SampleClass.isFaulty(student) ? 1 : 0)
                        .seconds();
    }

    private Path module(String folder) {
        return root.resolve(folder).resolve("target/classes");
    }
}
