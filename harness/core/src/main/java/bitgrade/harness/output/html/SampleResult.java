package bitgrade.harness.output.html;

import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.GrowthCurve;
import bitgrade.harness.model.evidence.Listing;
import bitgrade.harness.model.evidence.Suspect;
import bitgrade.harness.model.evidence.TraceStep;
import bitgrade.harness.model.result.Adjustment;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.ExerciseResult.Status;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Remarks;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.model.submission.SkippedFile;
import java.util.List;

/** A result with a little of everything, on which an instructor's templates are tried before grading starts. */
public final class SampleResult {
    private SampleResult() {}

    public static StudentResult make() {
        var frames = List.of(new Counterexample.Frame("A.f", "A.java", 1, "f();"));
        var listing = new Listing("A.java", 1, "f();", List.of(1));
        var thrown =
                new Counterexample("f(1)", "f(1);", "1", false, "?", List.of("f(0)"), frames, "1", List.of(), null);
        var wrong = new Counterexample("f(1)", null, "[1]", false, "[2]", List.of(), List.of(), null, List.of(), null)
                .withTrace(
                        List.of(new TraceStep("A.java", 1, "f", 0, List.of(new TraceStep.Variable("x", "1")), 0)),
                        List.of(listing));
        var curve = new GrowthCurve("n", 2, 1, List.of(new GrowthCurve.Point(1, 1, 1), new GrowthCurve.Point(2, 4, 2)));
        var checks = List.of(
                check("passed", CheckVerdict.passed()),
                check(
                        "thrown",
                        CheckVerdict.failed(Cause.EXCEPTION, "f", "message").counterexample(thrown)),
                check(
                        "wrong",
                        CheckVerdict.failed(Cause.WRONG_ANSWER, "f", "message")
                                .counterexample(wrong)
                                .hint("hint")),
                CheckVerdict.failed(Cause.GROWTH, "f", "message")
                        .growth(curve)
                        .toResult("slow", "slow", CheckResult.Kind.GROWTH, 1));
        var skipped = checks.stream()
                .map(check -> check(check.id(), CheckVerdict.notRun()))
                .toList();
        var errors = List.of(new CompileError("B.java", 1, 1, "error", "class"));
        var exercises = List.of(
                new ExerciseResult(
                        "a",
                        "A",
                        Status.FAILED,
                        1,
                        4,
                        "A",
                        null,
                        List.of(),
                        checks,
                        false,
                        ExerciseResult.FIRST_ENGINE,
                        List.of(new Suspect("A.java", 1, "reason", List.of("wrong"), listing)),
                        "# A\n\nThe `statement`.\n\n- One\n\n```java\nf();\n```"),
                new ExerciseResult("b", "B", Status.NOT_COMPILED, 0, 4, null, "message", errors, skipped),
                new ExerciseResult("c", "C", Status.MISSING, 0, 4, null, "message", List.of(), skipped));
        var environment = new StudentResult.Environment("1", 17, List.of());
        return StudentResult.judged("sample", "sample", 1, List.of("note"), true, exercises, environment, 0)
                .withRemarks(new Remarks(
                        List.of(),
                        List.of(new SkippedFile("old/A.java", SkippedFile.Reason.COPY)),
                        List.of(Review.of(Review.Kind.DIFFERING_COPIES, "message"))))
                .withAdjustments(List.of(new Adjustment(Adjustment.Kind.MANUAL, 1, "reason")), null);
    }

    /** Only what every report needs. */
    public static StudentResult passing() {
        var exercise = new ExerciseResult(
                "a",
                "A",
                Status.PASSED,
                1,
                1,
                "A",
                null,
                List.of(),
                List.of(check("passed", CheckVerdict.passed())),
                false,
                ExerciseResult.FIRST_ENGINE,
                List.of(),
                "`A`");
        return StudentResult.judged(
                "sample",
                "sample",
                1,
                List.of(),
                false,
                List.of(exercise),
                new StudentResult.Environment("1", 17, List.of()),
                0);
    }

    private static CheckResult check(String id, CheckVerdict verdict) {
        return verdict.toResult(id, id, CheckResult.Kind.PROPERTY, 1);
    }
}
