package bitgrade.harness.output.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.Counterexample.Frame;
import bitgrade.harness.model.evidence.HintedCall;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.ExerciseResult.Status;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.export.JunitXml;
import bitgrade.harness.output.html.HtmlPages;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AdviceTest {
    private static final Frame STUB = new Frame("A.f", "A.java", 3, "throw new UnsupportedOperationException();");
    private static final Frame HELPER = new Frame("A.g", "A.java", 9, "list.add(1);");

    @Test
    void oneCauseIsToldOnceAndDistinctFaultsStayApart() {
        Advice advice = advise(ran(
                "a",
                failed(Cause.WRONG_ANSWER, "f(1)", "[1]", null),
                failed(Cause.WRONG_ANSWER, "f(1000)", "[1]", "hint"),
                failed(Cause.WRONG_ANSWER, "f(100)", "[1]", "hint"),
                failed(Cause.NOT_REJECTED, "f(-1)", "throws IllegalArgumentException", null),
                failed(Cause.CHANGED_ARGUMENT, "f(2)", "[1]", null),
                failed(Cause.GROWTH, "f(3)", "[1]", null)));

        assertThat(advice.fixes())
                .extracting(Fix::heading, Fix::points, fix -> fix.lead().check().id())
                .containsExactly(
                        tuple("fix.WRONG_ANSWER", 3.0, "f(1)"),
                        tuple("fix.NOT_REJECTED", 1.0, "f(-1)"),
                        tuple("fix.CHANGED_ARGUMENT", 1.0, "f(2)"),
                        tuple("fix.GROWTH", 1.0, "f(3)"));
        assertThat(advice.fixes().get(0).otherHint()).isEqualTo(new HintedCall("f(100)", "hint"));
    }

    @Test
    void anExceptionAtOneLineIsOneCauseAcrossExercisesAndSkippedChecksFollowTheirStop() {
        Advice advice = advise(
                ran("a", failed(Cause.EXCEPTION, "f(1)", "1", null, HELPER)),
                ran("b", failed(Cause.EXCEPTION, "h(1)", "1", null, HELPER)),
                ran("c", failed(Cause.STEPS, "f(1)", "1", null), skipped(), skipped()));

        assertThat(advice.fixes())
                .extracting(Fix::heading, Fix::subject, Fix::points)
                .containsExactly(tuple("fix.STEPS", "f", 3.0), tuple("fix.EXCEPTION", "f, h", 2.0));
    }

    @Test
    void aCompileErrorComesFirstAndWhatWasNotStartedTakesOneLine() {
        var error = new CompileError("Helper.java", 2, 1, "';' expected", "int x");
        Advice advice = advise(
                ran("wrong", failed(Cause.WRONG_ANSWER, "f(1)", "1", "hint")),
                ran("stub", failed(Cause.EXCEPTION, "f(1)", "1", null, STUB)),
                new ExerciseResult(
                        "absent",
                        "",
                        Status.MISSING,
                        0,
                        1,
                        null,
                        "none",
                        List.of(),
                        List.of(skipped()),
                        true,
                        "any",
                        List.of(),
                        null),
                notRun("near", Status.MISSING, "C looks like your solution."),
                notRun("one", Status.NOT_COMPILED, "needs Helper", error),
                notRun("two", Status.NOT_COMPILED, "also needs Helper", error));

        assertThat(advice.fixes())
                .extracting(Fix::kind, Fix::subject)
                .containsExactly(
                        tuple(Fix.Kind.NOT_COMPILED, "Helper.java"),
                        tuple(Fix.Kind.NOT_FOUND, "near"),
                        tuple(Fix.Kind.FAULT, "f"));
        assertThat(advice.unstarted()).extracting(ExerciseResult::id).containsExactly("stub", "absent");
    }

    @Test
    void aStudentWhoHasNotBegunIsToldWhereToStart() {
        StudentResult result = result(ran("stub", failed(Cause.EXCEPTION, "f(1)", "1", null, STUB)));

        assertThat(new HtmlPages(Locale.ENGLISH).student(result)).contains("Start with “stub”");
        assertThat(new HtmlPages(Locale.FRENCH).student(result)).contains("lang=\"fr\"", "Commencez par");
    }

    @Test
    void aKitNamesItsScoreItsFilesAndWhatItLeavesForFinalGrading() {
        var held = CheckVerdict.leftForFinal("Later.").toResult("held", "held back", CheckResult.Kind.RULE, 1);
        List<ExerciseResult> exercises = List.of(
                ran(
                        "stub",
                        failed(Cause.EXCEPTION, "f(1)", "1", null, STUB),
                        failed(Cause.NOT_REJECTED, "f(-1)", "throws X", null, STUB),
                        held),
                new ExerciseResult("right", "Right", Status.PASSED, 0, 0, "R", null, List.of(), List.of(held)),
                new ExerciseResult(
                        "absent",
                        "",
                        Status.MISSING,
                        0,
                        1,
                        null,
                        "none",
                        List.of(),
                        List.of(skipped(), held),
                        true,
                        "any",
                        List.of(),
                        null));
        var kit = new StudentResult.Environment("1", 17, List.of(), true);
        StudentResult result = StudentResult.judged("sample", "week", 1, List.of(), false, exercises, kit, 0);

        assertThat(Advice.on(result).fixes()).isEmpty();
        assertThat(new HtmlPages(Locale.ENGLISH).student(result))
                .contains(
                        "Practice score", "statements/stub.md", "A.java", "Left for final grading", "Right: held back")
                .doesNotContain(">skipped<", ">passed<");
        assertThat(new HtmlPages(Locale.FRENCH).student(result))
                .contains("Note d’entraînement", "Réservé à la notation");
        assertThat(JunitXml.write(result, Locale.ENGLISH))
                .contains(
                        "week (practice score: 0 / 4)\" tests=\"6\" failures=\"3\" errors=\"0\" skipped=\"3\"",
                        "<skipped message=\"Later.\">");
    }

    @Test
    void everyCauseHasAHeading() {
        HtmlPages pages = new HtmlPages(Locale.ENGLISH);
        // A broken check is no loss, and has a section of its own.
        for (Cause cause : EnumSet.complementOf(EnumSet.of(Cause.PACK_FAULT))) {
            assertThat(pages.student(result(ran("a", failed(cause, "mine(1)", "1", null)))))
                    .containsPattern("<h3>.*mine.*</h3>");
        }
    }

    @Test
    void methodsThatCallEachOtherAreFolded() {
        assertThat(RepeatedFrames.fold(List.of(STUB, HELPER, STUB, HELPER, STUB)))
                .containsExactly(new RepeatedFrames(List.of(STUB, HELPER), 2), new RepeatedFrames(List.of(STUB), 1));
    }

    private static Advice advise(ExerciseResult... exercises) {
        return Advice.on(result(exercises));
    }

    private static StudentResult result(ExerciseResult... exercises) {
        var environment = new StudentResult.Environment("1", 17, List.of());
        return StudentResult.judged("sample", "week", 1, List.of(), false, List.of(exercises), environment, 0);
    }

    private static ExerciseResult ran(String id, CheckResult... checks) {
        return new ExerciseResult(id, id, Status.FAILED, 0, checks.length, "A", null, List.of(), List.of(checks));
    }

    private static ExerciseResult notRun(String id, Status status, String message, CompileError... errors) {
        return new ExerciseResult(id, id, status, 0, 1, null, message, List.of(errors), List.of(skipped()));
    }

    private static CheckResult skipped() {
        return CheckVerdict.skipped("f", "Stopped before.").toResult("s", "s", CheckResult.Kind.PROPERTY, 1);
    }

    private static CheckResult failed(
            Cause cause, String call, String expected, @Nullable String hint, Frame... frames) {
        var example = new Counterexample(
                call, null, expected, false, "[2]", List.of(), List.of(frames), null, List.of(), null);
        String method = call.substring(0, call.indexOf('('));
        return CheckVerdict.failed(cause, method, "why")
                .hint(hint)
                .counterexample(example)
                .unwritten(List.of(frames).equals(List.of(STUB)))
                .toResult(call, call, CheckResult.Kind.PROPERTY, 1);
    }
}
