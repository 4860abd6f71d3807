package bitgrade.app.walls;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.grading.Grader;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.sandbox.walls.SandboxMode;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** How faults are told apart, shrunk and charged. */
class FairJudgingTest {
    private static final Grader GRADER = Samples.grader(SandboxMode.AUTO, true, 1, "mtf", "occurrences", "elias");

    @AfterAll
    static void close() {
        GRADER.close();
    }

    @Test
    void aFailureIsShrunkToASmallestCall() {
        Counterexample smallest = property(lost("for (int value : values) if (value >= 13) return new int[0];", ""))
                .counterexample();

        assertThat(smallest.call()).isEqualTo("encode([13])");
        assertThat(smallest.expected()).isEqualTo("[13]");
        assertThat(smallest.actual()).isEqualTo("[]");
        assertThat(smallest.java())
                .isEqualTo("MoveToFront solution = new Sample();\nvar answer = solution.encode(new int[] {13});");
    }

    @Test
    void aLargeFailureIsShrunkThroughItsFamily() {
        List<CheckResult> lost = lost("if (values.length > 0 && values[0] > 32767) return new int[0];", "");

        assertThat(lost)
                .singleElement()
                .extracting(check -> check.counterexample().call())
                .asString()
                .startsWith("encode([32768, ");
    }

    @Test
    void aLoopOnLargeInputsAloneIsNotTakenForSlowness() {
        assertThat(lost("if (values.length > 255) for (long i = 0; i < 1L << 36; i++) { }", ""))
                .extracting(CheckResult::cause)
                .containsExactly(Cause.STEPS);
    }

    @Test
    void aCubicSolutionIsOnlySlow() {
        assertThat(lost("for (int a : values) for (int b : values) for (int c : values) { }", ""))
                .isEmpty();
    }

    @Test
    void aChangedArgumentCostsOneCheck() {
        List<CheckResult> lost =
                lost("int[] answer = code(values, true); Arrays.fill(values, 0); if (true) return answer;", "");

        assertThat(lost).extracting(CheckResult::cause).containsExactly(Cause.CHANGED_ARGUMENT);
        assertThat(lost.get(0).counterexample().call()).isEqualTo("encode([1])");
    }

    @Test
    void aFailureThatNeedsEarlierCallsShowsThem() {
        CheckResult check = property(
                lost("if (poisoned) return new int[1]; poisoned = values.length == 2;", "static boolean poisoned;"));

        assertThat(check.cause()).isEqualTo(Cause.EARLIER_CALLS);
        assertThat(check.counterexample().earlierCalls())
                .singleElement()
                .asString()
                .matches("encode\\(\\[\\d, \\d]\\)");
    }

    @Test
    void staticStateDoesNotReachTheNextExercise() {
        String source = Samples.starting("sample", "used = true;", "static boolean used;")
                .sources()
                .get(0)
                .text()
                .replace("int[] counts = new int[256];", "int[] counts = new int[Sample.used ? 1 : 256];");

        StudentResult result = GRADER.grade(Samples.source("sample", source));

        assertThat(result.score()).isEqualTo(20);
    }

    @Test
    void aSolutionThatLoopsEverywhereIsSoonSkipped() {
        StudentResult result = GRADER.grade(Samples.source("sample", """
                import java.math.BigInteger; import java.util.List;
                class Sample implements bitgrade.api.Elias {
                    <T> T spin() { for (long i = 0; i < 1L << 36; i++) { } return null; }
                    public String unary(int n) { return spin(); }
                    public String beta(BigInteger n) { return n.signum() == 0 ? "" : n.toString(2); }
                    public String gamma(BigInteger n) { return spin(); }
                    public String omega(BigInteger n) { return spin(); }
                    public List<BigInteger> decodeGamma(String bits) { return spin(); }
                    public List<BigInteger> decodeOmega(String bits) { return spin(); }
                }"""));

        List<CheckResult> checks = result.exercises().get(2).checks();
        assertThat(checks).filteredOn(check -> check.cause() == Cause.STEPS).hasSizeBetween(3, 7);
        assertThat(checks)
                .extracting(CheckResult::status)
                .contains(CheckResult.Status.SKIPPED, CheckResult.Status.PASSED);
    }

    private static List<CheckResult> lost(String statements, String members) {
        return Samples.lost(GRADER.grade(Samples.starting("sample", statements, members)));
    }

    private static CheckResult property(List<CheckResult> lost) {
        return lost.stream()
                .filter(check -> check.id().equals("encodeGivesEachPosition"))
                .findFirst()
                .orElseThrow();
    }
}
