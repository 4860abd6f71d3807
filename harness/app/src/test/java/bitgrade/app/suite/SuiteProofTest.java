package bitgrade.app.suite;

import static bitgrade.app.suite.SampleProject.checks;
import static bitgrade.app.suite.SampleProject.lost;
import static bitgrade.app.suite.SampleProject.submission;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.grading.Grader;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.support.files.ZipBytes;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteProofTest {
    private static final String IMPORTS =
            "import static org.junit.jupiter.api.Assertions.*; import org.junit.jupiter.api.*; ";

    @TempDir
    Path folder;

    @Test
    void namesEachTestThatTheModelCannotBeTrustedToPass() throws IOException {
        SampleProject project =
                new SampleProject(folder).with("Model.java", """
                        class Model {
                            static int one() { return 1; }
                            static void spawn() { new Thread(() -> {}).start(); }
                            static void bind() throws Exception { new java.net.Socket().close(); }
                            static void show() { new javax.swing.JFrame(); }
                        }""").with("Checks.java", IMPORTS + """
                        class Checks {
                            @Test void sound() { assertEquals(1, Model.one()); }
                            @Test void wrong() { assertEquals(2, Model.one()); }
                            @Test void byChance() { assertTrue(new java.util.Random().nextInt(3) >= Model.one()); }
                            @Test void byTheClock() { assertTrue(System.nanoTime() % 2 == Model.one()); }
                            @Test void threads() { Model.spawn(); }
                            @Test void network() throws Exception { Model.bind(); }
                            @Test void window() { Model.show(); }
                        }""");

        assertThatThrownBy(() -> project.grader(SandboxMode.OFF, false))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll(
                        "Checks.wrong: ",
                        "Expected 2, got 1",
                        "Checks.byChance: ",
                        "Checks.byTheClock: ",
                        "needs threads",
                        "needs a network",
                        "needs a window")
                .hasMessageNotContaining("Checks.sound");
    }

    @Test
    void aFlatProjectWithAJarAHelperAndDisabledTests(@TempDir Path build) throws IOException {
        Files.writeString(
                build.resolve("Twice.java"),
                "package course; public class Twice { public static int of(int n) { Twice.class.getDeclaredFields(); return 2 * n; } public static void quit() { System.exit(0); } }");
        javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "--release",
                        "17",
                        build.resolve("Twice.java").toString());
        String model =
                "class Model { int of(int n) { return course.Twice.of(n); } synchronized int same(int n) { return n; } }";
        SampleProject project = new SampleProject(folder)
                .with(
                        "lib/course.jar",
                        ZipBytes.of(Map.of("course/Twice.class", Files.readAllBytes(build.resolve("Twice.class")))))
                .with("Model.java", model)
                .with("TestData.java", "class TestData { static int three() { return 3; } }")
                .with("Checks.java", IMPORTS + """
                        class Checks {
                            @Test void zero() { assertEquals(0, new Model().of(0)); }
                            @Test @Disabled void six() { assertEquals(6, new Model().of(TestData.three())); }
                            @Test void inTurn() throws Exception {
                                int[] sum = {0};
                                for (int i = 0; i < 2; i++) { Thread thread = new Thread(() -> sum[0] += new Model().same(1)); thread.start(); thread.join(); }
                                assertEquals(2, sum[0]);
                            }
                        }""");

        try (Grader grader = project.grader(SandboxMode.OFF, true)) {
            assertThat(checks(grader.grade(submission("Model.java", model))).values())
                    .hasSize(3)
                    .allMatch(check -> check.score() > 0);
            assertThat(lost(grader.grade(submission(
                                    "Model.java",
                                    model.replace("return course", "course.Twice.quit(); return course"))))
                            .values())
                    .extracting(CheckResult::cause)
                    .containsExactly(Cause.BARRED_API, Cause.BARRED_API);
        }
        assertThat(String.join("\n", project.notices()))
                .contains("no work: Checks.zero.", "cannot see a race: Checks.inTurn.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A {}                                       | class B {}             | holds no JUnit test
            class ATest { @org.junit.Test void a() {} }      | ''                     | no model solution
            class ATest { @org.junit.Test void a() {} }      | class B { a.b.C c; }   | its folder lib
            """)
    void saysWhatAProjectLacks(String one, String other, String message) throws IOException {
        SampleProject project = new SampleProject(folder).with("One.java", one).with("Other.java", other);

        assertThatThrownBy(() -> project.grader(SandboxMode.OFF, false))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }
}
