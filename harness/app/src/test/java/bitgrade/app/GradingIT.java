package bitgrade.app;

import static bitgrade.harness.model.result.ExerciseResult.Status.FAILED;
import static bitgrade.harness.model.result.ExerciseResult.Status.MISSING;
import static bitgrade.harness.model.result.ExerciseResult.Status.NOT_COMPILED;
import static bitgrade.harness.model.result.ExerciseResult.Status.PASSED;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GradingIT {
    private static final Path ASSIGNMENT = Bitgrade.ROOT.resolve("examples/assignment.json");

    @TempDir
    Path folder;

    private static Map<String, ExerciseResult.Status> handedIn(StudentResult result) {
        return result.exercises().stream()
                .filter(exercise -> exercise.status() != MISSING)
                .collect(Collectors.toMap(ExerciseResult::id, ExerciseResult::status));
    }

    @ParameterizedTest
    @MethodSource("bitgrade.app.Bitgrade#jdks")
    void gradesTheSampleClass(Path jdk) throws Exception {
        Bitgrade bitgrade = new Bitgrade(folder, jdk);

        Bitgrade.Run run = bitgrade.run("grade", Bitgrade.SAMPLES).exits(0);

        assertThat(run.out()).contains("Report: bitgrade-out/index.html").doesNotContain("\033");
        assertThat(bitgrade.result("bitgrade-out/students/right-unlike-reference")
                        .score())
                .isEqualTo(110);
        assertThat(handedIn(bitgrade.result("bitgrade-out/students/sources-in-a-zip")))
                .isEqualTo(Map.of("occurrences", PASSED, "cost", PASSED, "mtf", PASSED));
        StudentResult partly = bitgrade.result("bitgrade-out/students/partly-right");
        assertThat(handedIn(partly)).isEqualTo(Map.of("occurrences", FAILED, "cost", PASSED, "mtf", FAILED));
        assertThat(partly.score()).isStrictlyBetween(10.0, 30.0);
        assertThat(handedIn(bitgrade.result("bitgrade-out/students/not-compiling")))
                .isEqualTo(Map.of("cost", PASSED, "mtf", NOT_COMPILED));
        StudentResult looping = bitgrade.result("bitgrade-out/students/looping");
        assertThat(handedIn(looping)).isEqualTo(Map.of("cost", PASSED, "integers-tree", FAILED));
        assertThat(looping.exercises())
                .flatExtracting(ExerciseResult::checks)
                .extracting(CheckResult::cause)
                .contains(Cause.STEPS);
        assertThat(bitgrade.result("bitgrade-out/students/many-small-faults").exercises())
                .allSatisfy(exercise -> assertThat(exercise.status() == FAILED
                                || exercise.suspects().isEmpty())
                        .isTrue())
                .filteredOn(exercise -> exercise.status() == FAILED)
                .hasSize(6);
        assertThat(folder.resolve("bitgrade-out/students/not-compiling/report.html"))
                .content()
                .contains("Unfinished.java:6");
        assertThat(Files.readAllLines(folder.resolve("bitgrade-out/grades.csv")))
                .hasSize(21)
                .contains("right-unlike-reference,110,110" + ",10".repeat(11));
    }

    @ParameterizedTest
    @MethodSource("bitgrade.app.Bitgrade#jdks")
    void checksAJarOfCompiledClasses(Path jdk) throws Exception {
        Bitgrade bitgrade = new Bitgrade(folder, jdk);
        String classes = folder.resolve("classes").toString();
        List<String> javac = new ArrayList<>(
                List.of("--release", "17", "-proc:none", "-cp", bitgrade.jar().toString(), "-d", classes));
        try (Stream<Path> files = Files.walk(Bitgrade.SAMPLES.resolve("right-unlike-reference"))) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(javac::add);
        }
        tool("javac", javac.toArray(String[]::new));
        tool("jar", "cf", folder.resolve("compiled.jar").toString(), "-C", classes, ".");

        bitgrade.run("check", "compiled.jar", "--assignment", ASSIGNMENT, "--out", "a/b")
                .exits(0);

        assertThat(bitgrade.result("a/b"))
                .extracting(
                        StudentResult::student, StudentResult::assignment, StudentResult::seed, StudentResult::score)
                .containsExactly("compiled", "week-1", 7L, 30.0);
        assertThat(folder.resolve("a/b").toFile().list())
                .containsExactlyInAnyOrder("result.json", "report.html", "junit.xml");
    }

    @Test
    void lostPointsExitWithOneAndShowTheFailingCall() throws Exception {
        Bitgrade bitgrade = new Bitgrade(folder);
        Path source = Bitgrade.SAMPLES.resolve("partly-right/Swapping.java");

        Bitgrade.Run run =
                bitgrade.run("check", source, "--only", "mtf", "--seed", "-3").exits(1);

        assertThat(run.out()).contains("Call: encode([", "Hint: ").doesNotContain("Look at: Swapping.java:12");
        assertThat(bitgrade.result("bitgrade-out"))
                .extracting(StudentResult::seed, StudentResult::maxScore)
                .containsExactly(-3L, 10.0);
    }

    @Test
    void anUnreadableSubmissionStillGetsAResultUnderTheCLocale() throws Exception {
        Bitgrade bitgrade = new Bitgrade(folder);
        Path submissions = Files.createDirectory(folder.resolve("class"));
        // Through a URI, as this JVM's own locale may not allow the accent.
        Files.writeString(Path.of(URI.create(submissions.toUri() + "r%C3%A9sum%C3%A9.zip")), "no zip");

        Bitgrade.Run run = bitgrade.run("grade", "class", "--only", "mtf").exits(0);

        assertThat(run.out()).contains("résumé.zip could not be unpacked", "Students graded: 1");
    }

    private static void tool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
