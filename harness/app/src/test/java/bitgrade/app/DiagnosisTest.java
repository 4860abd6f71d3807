package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.TraceStep;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.output.advice.Advice;
import bitgrade.harness.output.advice.AdviceLines;
import bitgrade.harness.output.advice.Fix;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each faulty sample has the comment "fault" on the line that is to be found. */
class DiagnosisTest {
    private static final Engine ENGINE = EngineLoader.builtIn();

    static StudentResult grade(
            String exercise, String source, UnaryOperator<GraderSettings> settings, Locale language) {
        Assignment assignment = new Assignment(
                exercise,
                1,
                List.of(Assignment.Task.of(ENGINE.catalogue().exercise(exercise).orElseThrow())));
        try (Grader grader = new Grader(
                ENGINE,
                assignment,
                settings.apply(GraderSettings.of(WallSettings.of(SandboxMode.OFF), language, notice -> {})))) {
            return grader.grade(new Submission(
                    "sample",
                    List.of(new Submission.Source(
                            "Sample.java", "import bitgrade.api.*; import java.util.*; " + source)),
                    List.of()));
        }
    }

    private static StudentResult grade(String exercise, String source) {
        return grade(exercise, source, UnaryOperator.identity(), Locale.ENGLISH);
    }

    private static int faultyLine(String source) {
        return (int) source.substring(0, source.indexOf("// fault")).lines().count();
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("cost", FaultySamples.ENDLESS_RECURSION, "This call repeats without end."),
                Arguments.of(
                        "integers-tree", FaultySamples.BASE_CASE, "A small change on line 5 would make this pass."),
                Arguments.of("mtf", FaultySamples.REMOVE_BY_INDEX, "removes the element at index"),
                Arguments.of("mtf", FaultySamples.IDENTITY, "Two Integer objects that both hold 128"),
                Arguments.of("mtf", FaultySamples.STALE_FIELD, "The field seen still holds ["),
                Arguments.of("occurrences", FaultySamples.NEGATIVE_BYTE, "this one is -"),
                Arguments.of(
                        "cost", FaultySamples.cost("weight * depth"), "does not fit in the type int: it overflows"),
                Arguments.of("cost", FaultySamples.cost("(int) ((long) weight * depth)"), "the cast turns it into -"),
                Arguments.of(
                        "cost",
                        FaultySamples.cost("(long) weight * Long.numberOfTrailingZeros(1L << depth)"),
                        "goes past the width of the type"),
                Arguments.of(
                        "alphabetic-tree",
                        FaultySamples.DIGIT,
                        "The char '1' is compared with the number 1, but as a number that char is 49."),
                Arguments.of("optimal-tree", FaultySamples.NOT_COMPARABLE, "Values of the type Item are put in order"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("faults")
    void theFaultyLineIsTheFirstSuspect(String exercise, String source, String reason) {
        ExerciseResult result = grade(exercise, source).exercises().get(0);

        assertThat(result.suspects()).hasSizeBetween(1, 3).first().satisfies(first -> {
            assertThat(first.line()).isEqualTo(faultyLine(source));
            assertThat(first.file()).isEqualTo("Sample.java");
            assertThat(first.reason()).contains(reason);
            assertThat(first.excerpt().source()).contains("// fault");
        });
        assertThat(result.checks().toString()).doesNotContain("bitgrade.worker", "loader", "<local");
    }

    @Test
    void itChangesNoVerdictAndIsTheSameEachTime() {
        ExerciseResult plain = grade(
                        "integers-tree", FaultySamples.BASE_CASE, GraderSettings::withoutDiagnosis, Locale.FRENCH)
                .exercises()
                .get(0);
        ExerciseResult first = grade("integers-tree", FaultySamples.BASE_CASE, UnaryOperator.identity(), Locale.FRENCH)
                .exercises()
                .get(0);

        assertThat(first.suspects().get(0).reason()).startsWith("Une petite modification à la ligne 5");
        assertThat(first.diagnosed(
                        first.checks().stream()
                                .map(check -> check.counterexample() == null
                                        ? check
                                        : check.withCounterexample(
                                                check.counterexample().withTrace(List.of(), List.of())))
                                .toList(),
                        List.of()))
                .isEqualTo(plain);
        assertThat(grade("integers-tree", FaultySamples.BASE_CASE, UnaryOperator.identity(), Locale.FRENCH)
                        .exercises())
                .containsExactly(first);
        assertThat(first.checks().get(0).message()).contains("récursion").doesNotContain("boucle");
    }

    @Test
    void aRightSolutionHasNoSuspectThoughItMeetsTraps() {
        ExerciseResult result = grade(
                        "cost", FaultySamples.cost("(long) weight * depth + 0L * (weight * weight << 40)"))
                .exercises()
                .get(0);

        assertThat(result.status()).isEqualTo(ExerciseResult.Status.PASSED);
        assertThat(result.suspects()).isEmpty();
    }

    @Test
    void runawayRecursionLeadsWithTheCallThatRepeatsAndItsTraceIsCapped() {
        Fix fix = Advice.on(grade("cost", FaultySamples.ENDLESS_RECURSION))
                .fixes()
                .get(0);
        Counterexample example = fix.lead().check().counterexample();

        assertThat(example.frames().get(0).line()).isEqualTo(faultyLine(FaultySamples.ENDLESS_RECURSION));
        assertThat(example.trace()).hasSizeBetween(10, 155).anyMatch(step -> step.folded() > 1000);
        assertThat(example.trace().get(0).variables())
                .extracting(TraceStep.Variable::name)
                .containsExactly("tree", "q");
    }

    @Test
    void theCalledMethodComesFirstAndTheTerminalShowsItsLine() {
        Advice advice = Advice.on(grade("prefix-code", FaultySamples.FAULTY_HELPER));
        List<Fix> wrong = advice.fixes().stream()
                .filter(fix -> fix.kind() == Fix.Kind.FAULT)
                .toList();

        assertThat(wrong).extracting(Fix::subject).containsExactly("path", "encode");
        assertThat(new AdviceLines(Locale.ENGLISH).details(wrong.get(0)))
                .anyMatch(line -> line.matches("> +" + faultyLine(FaultySamples.FAULTY_HELPER) + " \\|.*// fault"));
        assertThat(wrong.get(1).suspects()).isEqualTo(wrong.get(0).suspects());
    }

    @Test
    void aCallThatThrewGetsNoTableOfSteps() {
        assertThat(grade("mtf", FaultySamples.REMOVE_BY_INDEX)
                        .exercises()
                        .get(0)
                        .checks())
                .filteredOn(check -> check.cause() == Cause.EXCEPTION && !check.unwritten())
                .isNotEmpty()
                .allSatisfy(
                        check -> assertThat(check.counterexample().figures()).isEmpty());
    }

    @Test
    void aHintStandsOnlyUnderACallThatItExplains() {
        List<CheckResult> checks = grade("occurrences", FaultySamples.TWO_FAULTS)
                .exercises()
                .get(0)
                .checks();

        assertThat(checks)
                .filteredOn(check -> check.otherFault() != null)
                .isNotEmpty()
                .allSatisfy(check -> {
                    assertThat(check.hint()).isNull();
                    assertThat(check.counterexample().call()).isEqualTo("occurrences([])");
                    assertThat(check.otherFault().call()).matches("occurrences\\(\\[-?\\d+]\\)");
                });
    }
}
