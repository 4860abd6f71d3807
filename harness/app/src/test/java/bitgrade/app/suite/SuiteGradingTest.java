package bitgrade.app.suite;

import static bitgrade.app.suite.SampleProject.checks;
import static bitgrade.app.suite.SampleProject.lost;
import static bitgrade.app.suite.SampleProject.submission;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.grading.Grader;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.TraceStep;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.sandbox.walls.SandboxMode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One project with each feature of JUnit that courses use, and solutions that differ from its model in one way each. */
class SuiteGradingTest {
    private static final String TILL = """
            package shop;
            public class Till {
                static int opened;
                private int cents;
                Till() { opened++; }
                void add(Item item) { cents += item.cents(); }
                int total() { return cents; }
                long rounded(int step) { return Math.round(cents / (double) step) * step; }
                void refund(int amount) throws Empty { if (amount > cents) throw new Empty(); cents -= amount; }
                static String label(String name) { return name.strip().toUpperCase(); }
                public static void main(String[] arguments) { System.out.println("Hello, " + new java.util.Scanner(System.in).nextLine()); }
            }""";
    private static final String EMPTY = "package shop; class Empty extends Exception {}";

    private static final String JUPITER = """
            package shop;
            import static org.junit.jupiter.api.Assertions.*;
            import com.gradescope.jh61b.grader.GradedTest;
            import java.io.*;
            import java.nio.file.*;
            import org.junit.jupiter.api.*;
            import org.junit.jupiter.params.*;
            import org.junit.jupiter.params.provider.*;
            class TillTest {
                Till till;
                @BeforeEach void open() { till = new Till(); }
                @Test @GradedTest(max_score = 3) void adds() {
                    till.add(new Item(5));
                    assertEquals(5, till.total());
                }
                @Test void isTheFirst() { assertEquals(1, Till.opened); }
                @Test void isTheFirstToo() { assertEquals(1, Till.opened); }
                @Test @Timeout(value = 1, unit = java.util.concurrent.TimeUnit.NANOSECONDS) void rounds() {
                    till.add(new Item(7));
                    assertTimeoutPreemptively(java.time.Duration.ofNanos(1), () -> assertEquals(5, till.rounded(5)));
                }
                @Test void refuses() { assertThrows(Empty.class, () -> till.refund(1)); }
                @Test void assumes() { till.add(new Item(1)); Assumptions.assumeTrue(till.total() == 1); }
                @Test @Disabled void later() { fail(); }
                @ParameterizedTest @CsvFileSource(resources = "/labels.csv") void labels(String name, String label) { assertEquals(label, Till.label(name)); }
                @TestFactory java.util.List<DynamicTest> made() { return java.util.List.of(DynamicTest.dynamicTest("a", () -> assertEquals("A", Till.label("a")))); }
                @Nested class Console {
                    @Test void greets(@org.junit.jupiter.api.io.TempDir Path folder) throws IOException {
                        System.setIn(Files.newInputStream(Files.copy(Path.of("data/name.txt"), folder.resolve("copy"))));
                        ByteArrayOutputStream out = new ByteArrayOutputStream();
                        System.setOut(new PrintStream(out));
                        Till.main(new String[0]);
                        org.assertj.core.api.SoftAssertions.assertSoftly(softly -> softly.assertThat(out.toString()).isEqualTo("Hello, sample\\n"));
                    }
                }
            }""";

    private static final String VINTAGE = """
            package shop;
            import org.junit.*;
            @FixMethodOrder(org.junit.runners.MethodSorters.NAME_ASCENDING)
            public class OldTest {
                static Till shared = new Till();
                @Rule public org.junit.rules.Timeout limit = new org.junit.rules.Timeout(1, java.util.concurrent.TimeUnit.NANOSECONDS);
                @Test(timeout = 1) public void first() { shared.add(new Item(2)); Assert.assertEquals("B", Till.label("b")); }
                @Test public void second() { org.hamcrest.MatcherAssert.assertThat(shared.total(), org.hamcrest.Matchers.is(2)); }
                @Test(expected = Empty.class) public void third() throws Exception { new Till().refund(1); }
            }""";

    private static SampleProject project;
    private static Grader grader;

    @BeforeAll
    static void prove(@TempDir Path folder) throws IOException {
        project = new SampleProject(folder)
                .with("src/main/java/shop/Till.java", TILL)
                .with("src/main/java/shop/Empty.java", EMPTY)
                .with("given/shop/Item.java", "package shop; record Item(int cents) {}")
                .with("src/test/java/shop/TillTest.java", JUPITER)
                .with("src/test/java/shop/OldTest.java", VINTAGE)
                .with("src/test/resources/labels.csv", "tea,TEA\n\" x \",X\n")
                .with("data/name.txt", "sample\n");
        grader = project.grader(SandboxMode.AUTO, false);
    }

    @AfterAll
    static void close() {
        grader.close();
    }

    private static StudentResult changing(String from, String to) {
        assertThat(TILL).contains(from);
        return grader.grade(submission("Till.java", TILL.replace(from, to), "Empty.java", EMPTY));
    }

    @Test
    void aFailedTestGetsASuspectAndATrace() {

        StudentResult result = grader.grade(
                submission("Till.java", TILL.replace("amount > cents", "amount < cents"), "Empty.java", EMPTY));

        assertThat(result.exercises().get(1).suspects()).first().satisfies(first -> {
            assertThat(first.file() + ":" + first.line()).isEqualTo("Till.java:9");
            assertThat(first.reason()).isEqualTo("A small change on line 9 would make this pass.");
            assertThat(first.checks()).containsExactly("refuses");
        });
        assertThat(checks(result).get("refuses").counterexample().trace())
                .extracting(TraceStep::method)
                .containsExactly("new Till", "refund");
    }

    @Test
    void eachTestIsACheckOfItsOwnWeight() {
        StudentResult result = changing("long rounded", "int unused; public long rounded");

        assertThat(lost(result)).isEmpty();
        assertThat(result.exercises())
                .extracting(exercise -> exercise.id() + " " + exercise.engine())
                .containsExactly("old-test suite", "till-test suite");
        assertThat(checks(result))
                .containsOnlyKeys(
                        "first",
                        "second",
                        "third",
                        "adds",
                        "isTheFirst",
                        "isTheFirstToo",
                        "rounds",
                        "refuses",
                        "assumes",
                        "labels[1]",
                        "labels[2]",
                        "made[1]",
                        "Console.greets");
        assertThat(checks(result).get("adds").maxScore()).isEqualTo(2.5);
        assertThat(String.join("\n", project.notices()))
                .contains("Disabled", "TillTest.later", "whose state they need: OldTest.second");
    }

    @Test
    void anySignatureThatJavaAcceptsWillDoInAnyPackage() {
        String own = TILL.replace("package shop;", "")
                .replace("long rounded(int step)", "long rounded(long step)")
                .replace("label(String name)", "label(CharSequence text)")
                .replace("name.strip()", "text.toString().strip()");

        assertThat(lost(grader.grade(submission(
                        "Till.java",
                        own,
                        "Empty.java",
                        "class Empty extends Exception {}",
                        "Item.java",
                        "record Item(int cents) { public int cents() { return 0; } }"))))
                .isEmpty();
    }

    @Test
    void aTestThatDoesNotCompileFailsAloneAndSaysWhy() {
        Map<String, CheckResult> lost = lost(changing("rounded(int", "round(int"));

        assertThat(lost).containsOnlyKeys("rounds");
        assertThat(lost.get("rounds").message()).contains("calls `rounded(int)`; your class has `round(int)`");
        assertThat(lost(changing("static String label", "String label"))
                        .get("labels[1]")
                        .message())
                .contains("`static String label(String)`; your class has `String label(String)`");
    }

    @Test
    void neitherTheModelNorTheStudentsOwnTestsFillAGap() {
        StudentResult result = grader.grade(submission(
                "Till.java",
                TILL.replace("throws Empty", "").replace("new Empty()", "new IllegalStateException()"),
                "TillTest.java",
                "package shop; class TillTest { @org.junit.jupiter.api.Test void refuses() {} }"));

        assertThat(lost(result)).containsOnlyKeys("refuses", "third");
        assertThat(lost(result).values()).allMatch(check -> check.message().contains("There is no class Empty"));
        assertThat(grader.grade(submission("Other.java", "class Other {}")).exercises())
                .allMatch(ExerciseResult::absent);
    }

    @Test
    void aFailureShowsTheTestBothValuesAndWhatWasPrinted() {
        Map<String, CheckResult> lost =
                lost(changing("cents += item.cents();", "cents += item.cents() + 1; System.out.print(\"adding\");"));
        Counterexample example = lost.get("adds").counterexample();

        assertThat(List.of(example.call(), example.expected(), example.actual(), example.output()))
                .containsExactly("assertEquals(5, till.total());", "5", "6", "adding");
        assertThat(example.test().line()).isEqualTo(14);
        assertThat(example.test().source()).contains("void adds()", "new Item(5)");
        assertThat(lost.get("second").counterexample().actual()).isEqualTo("3");
        assertThat(lost.get("assumes").score()).isZero();
    }

    @Test
    void anExceptionShowsTheStudentsOwnLineAndABrokenBodyCostsOnlyItsTests() {
        Map<String, CheckResult> lost = lost(grader.grade(submission(
                "a/Till.java",
                        TILL.replace("shop;", "a; import shop.*;")
                                .replace("Item item", "Object item")
                                .replace("item.cents()", "missing")
                                .replace("nextLine()", "nextInt()"),
                "a/Empty.java", EMPTY.replace("shop", "a"))));

        assertThat(lost.get("Console.greets").counterexample().frames())
                .singleElement()
                .satisfies(frame -> {
                    assertThat(frame.method() + ":" + frame.line()).isEqualTo("a.Till.main:11");
                    assertThat(frame.source()).contains("nextInt");
                });
        assertThat(lost.get("adds").cause()).isEqualTo(Cause.NOT_COMPILED);
        assertThat(lost).doesNotContainKeys("labels[1]", "refuses");
    }
}
