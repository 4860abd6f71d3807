package bitgrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A class on the example suite of 25 tests, made of its sample submissions, and the usual script for it. */
record SuiteClass(Path root, Path work, int students) {
    private static final List<String> SAMPLES =
            List.of("right-in-another-package", "right-in-another-package", "sign-in-the-denominator");

    /** The script finds no class in another package, so each is put in the tests' own. */
    Path write() throws IOException {
        Path folder = work.resolve("suite-class");
        for (int student = 0; student < students; student++) {
            try (Stream<Path> files =
                    Files.walk(root.resolve("examples/suite-class").resolve(SAMPLES.get(student % SAMPLES.size())))) {
                String source = Files.readString(
                                files.filter(Files::isRegularFile).findFirst().orElseThrow())
                        .replaceFirst("package .*;", "");
                Files.writeString(
                        Files.createDirectories(folder.resolve(SampleClass.name(student)))
                                .resolve("Ratio.java"),
                        source.replace("bottom", "bottom" + student));
            }
        }
        return folder;
    }

    Path suite() {
        return root.resolve("examples/suite");
    }

    /** The seconds that javac, on the student's class with the tests, and the JUnit console take for one student. */
    double script(Path submissions, int student) throws IOException, InterruptedException {
        Path classes = Files.createTempDirectory(work, "classes");
        Path console = root.resolve("harness/benchmark/target/junit-console.jar");
        Path solution = submissions.resolve(SampleClass.name(student)).resolve("Ratio.java");
        return Tools.time(List.of(
                                Tools.jdk("javac"),
                                "-cp",
                                console,
                                "-d",
                                classes,
                                solution,
                                suite().resolve("src/test/java/RatioTest.java")))
                        .exiting(0)
                        .seconds()
                + Tools.time(List.of(
                                Tools.jdk("java"),
                                "-jar",
                                console,
                                "execute",
                                "-cp",
                                classes,
                                "--select-class=RatioTest",
                                "--reports-dir=" + classes + "-reports"))
                        .exiting(SampleClass.isFaulty(student) ? 1 : 0)
                        .seconds();
    }
}
