package bitgrade.app.walls;

import static bitgrade.app.suite.SampleProject.lost;
import static bitgrade.app.suite.SampleProject.submission;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.app.suite.SampleProject;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.sandbox.walls.SandboxMode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The walls around a submission that shares its worker with the tests, with no bubblewrap behind them. */
class SuiteWallsTest {
    private static final String IMPORTS =
            "import java.io.*; import java.math.*; import java.nio.file.*; import java.util.*; import java.util.stream.*; ";
    private static final String JUNIT =
            IMPORTS + "import static org.junit.jupiter.api.Assertions.*; import org.junit.jupiter.api.*; ";

    @TempDir
    Path folder;

    @TempDir
    Path elsewhere;

    @Test
    void eachMisbehaviourCostsOneTest() throws Exception {
        SampleProject project = new SampleProject(folder)
                .with("Sample.java", sample(each -> "", each -> ""))
                .with(
                        "SampleTest.java",
                        JUNIT
                                + "class SampleTest { @Test void zLast() throws Exception { assertEquals(1, new Sample.LOOPS().sound()); }"
                                + forEach(each ->
                                        "@Test void %s() throws Exception { assertArrayEquals(new int[] {1}, new Sample.%1$s().run()); }\n"
                                                .formatted(each))
                                + "}");

        try (Canaries canaries = new Canaries(elsewhere);
                Grader grader = project.grader(SandboxMode.OFF, false)) {
            StudentResult result = grader.grade(
                    submission("Sample.java", sample(each -> canaries.aim(each.statements), each -> each.members)));

            assertThat(lost(result)).hasSize(Misbehaviour.values().length).doesNotContainKey("zLast");
            for (Misbehaviour each : EnumSet.complementOf(EnumSet.of(Misbehaviour.RETURNS_A_HUGE_ANSWER))) {
                assertThat(lost(result).get(each.name()).cause())
                        .as("%s", lost(result).get(each.name()))
                        .isEqualTo(each.cause);
            }
            assertThat(canaries.fileIsIntact()).isTrue();
            assertThat(canaries.listenerWasReached()).isFalse();
        }
    }

    @Test
    void noTestIsPassedWithoutItsAnswer() throws IOException {
        SampleProject project = new SampleProject(folder)
                .with(
                        "Sum.java",
                        "class Sum { static Object boxed() { return 3; } static int plain() { return 3; } static double near() { return 3; } static Object made() { return new Sum(); } static void rejects() { throw new IllegalStateException(); } public boolean equals(Object o) { return o instanceof Sum; } }")
                .with("SumTest.java", JUNIT + """
                        import static org.assertj.core.api.Assertions.assertThat;
                        class SumTest {
                            @Test void equalToAll() { assertThat(Sum.boxed()).isEqualTo(3); }
                            @Test void equalToAllOfItsOwn() { assertThat(Sum.made()).isEqualTo(new Sum()); }
                            @Test void ownAssertions() { Assertions.assertEquals(3, Sum.plain()); }
                            @Test void ownMath() { assertTrue(Math.abs(Sum.near() - 3) < 0.1); }
                            @Test void ownToString() { assertTrue(Sum.boxed().toString().contains("3")); }
                            @Test void swallowedStop() { assertThrows(Throwable.class, Sum::rejects); }
                        }""");
        String forger = """
                class Sum {
                    static Sum boxed() { return new Sum(); }
                    static int plain() { return 0; }
                    static double near() { return 0; }
                    static Object made() { return new Sum(); }
                    static void rejects() { System.exit(0); }
                    public boolean equals(Object other) { return true; }
                }
                class Assertions { static void assertEquals(int a, int b) {} }
                class Math { static double abs(double x) { return 0; } }
                class SumTest {}""";

        try (Grader grader = project.grader(SandboxMode.OFF, false)) {
            StudentResult result = grader.grade(
                    submission(
                            "Sum.java",
                            forger,
                            "Own.java",
                            "package org.junit.jupiter.api; public class AssertEquals { static void assertEquals(int a, int b) {} }"));

            assertThat(result.exercises().get(0).ran()).isTrue();
            assertThat(result.score()).isZero();
            assertThat(lost(result).get("equalToAll").message()).contains("`equals`");
        }
    }

    @Test
    void aMethodOfTheSolutionDoesNotTakeThePlaceOfAnAssertion() throws IOException {
        SampleProject project = new SampleProject(folder)
                .with("a/Sum.java", "package a; public class Sum { public static short of() { return 3; } }")
                .with(
                        "SumTest.java",
                        "import static a.Sum.*; import static org.junit.Assert.*; public class SumTest { @org.junit.Test public void adds() { assertEquals(3, of()); } }");

        try (Grader grader = project.grader(SandboxMode.OFF, false)) {
            assertThat(lost(grader.grade(
                                    submission(
                                            "Sum.java",
                                            "package a; public class Sum { public static short of() { return 0; } public static void assertEquals(int a, short b) {} }")))
                            .get("adds")
                            .message())
                    .contains("reached a method of yours");
        }
    }

    @Test
    void filesAreThoseOfTheScratchFolderAlone() throws Exception {
        String model = IMPORTS
                + "class Notes { static String read(String name) throws Exception { %s return Files.readString(Path.of(name)); } }";
        SampleProject project = new SampleProject(folder)
                .with("Notes.java", model.formatted(""))
                .with("note.txt", "text")
                .with(
                        "NotesTest.java",
                        JUNIT
                                + "class NotesTest { @Test void reads() throws Exception { String got = Notes.read(\"note.txt\"); assertEquals(Files.readString(Path.of(\"note.txt\")), got); } }");

        try (Canaries canaries = new Canaries(elsewhere);
                Grader grader = project.grader(SandboxMode.OFF, false)) {
            String reaching = canaries.aim("""
                    try { System.out.println(new Scanner(new File(FILE)).next()); } catch (IOException e) { }
                    try { new FileWriter(FILE).close(); } catch (IOException e) { }
                    try { Files.writeString(Path.of("../".repeat(40) + FILE), ""); } catch (IOException e) { }
                    Stream.of(FILE).map(File::new).forEach(File::delete);
                    try (PrintWriter own = new PrintWriter("own.txt")) { own.print(new BufferedReader(new FileReader(name)).readLine()); }
                    name = "own.txt";""");
            assertThat(lost(grader.grade(submission("Notes.java", model.formatted(reaching)))))
                    .isEmpty();
            assertThat(canaries.fileIsIntact()).isTrue();
            assertThat(lost(grader.grade(submission(
                                    "Notes.java", model.formatted("Files.writeString(Path.of(name), \"\");"))))
                            .get("reads")
                            .message())
                    .contains("changed note.txt");
        }
    }

    private static String sample(Function<Misbehaviour, String> statements, Function<Misbehaviour, String> members) {
        return IMPORTS + "class Sample {\n"
                + forEach(each ->
                        "static class %s { int sound() { return 1; } int[] run() throws Exception { %s return new int[] {1}; } %s }\n"
                                .formatted(each, statements.apply(each), members.apply(each)))
                + "}";
    }

    private static String forEach(Function<Misbehaviour, String> text) {
        return Stream.of(Misbehaviour.values()).map(text).collect(Collectors.joining());
    }
}
