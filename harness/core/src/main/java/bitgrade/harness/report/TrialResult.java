package bitgrade.harness.report;

import bitgrade.harness.result.Adjustment;
import bitgrade.harness.result.Cause;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.CompileError;
import bitgrade.harness.result.Counterexample;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.ExerciseResult.Status;
import bitgrade.harness.result.GrowthCurve;
import bitgrade.harness.result.Remarks;
import bitgrade.harness.result.Review;
import bitgrade.harness.result.SkippedFile;
import bitgrade.harness.result.StudentResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result with a little of everything, on which an instructor's templates are tried before grading starts. */
public final class TrialResult {
    private TrialResult() {}

    public static StudentResult make() {
        var frames = List.of(new Counterexample.Frame("A.f", "A.java", 1, "f();"));
        var thrown = new Counterexample("f(1)", "f(1);", "1", false, "?", List.of("f(0)"), frames, "1", List.of());
        var wrong = new Counterexample("f(1)", null, "[1]", false, "[2]", List.of(), List.of(), null, List.of());
        var curve = new GrowthCurve("n", 2, 1, List.of(new GrowthCurve.Point(1, 1, 1), new GrowthCurve.Point(2, 4, 2)));
        var checks = List.of(
                check("passed", CheckResult.Status.PASSED, null, null, null),
                check("thrown", CheckResult.Status.FAILED, Cause.EXCEPTION, thrown, null),
                check("wrong", CheckResult.Status.FAILED, Cause.WRONG_ANSWER, wrong, null),
                check("slow", CheckResult.Status.FAILED, Cause.GROWTH, null, curve));
        var skipped = checks.stream()
                .map(check -> check(check.id(), CheckResult.Status.SKIPPED, null, null, null))
                .toList();
        var errors = List.of(new CompileError("B.java", 1, 1, "error", "class"));
        var exercises = List.of(
                new ExerciseResult("a", "A", Status.FAILED, 1, 4, "A", null, List.of(), checks),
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

    private static CheckResult check(
            String id,
            CheckResult.Status status,
            @Nullable Cause cause,
            @Nullable Counterexample example,
            @Nullable GrowthCurve curve) {
        return new CheckResult(
                id,
                id,
                curve == null ? CheckResult.Kind.PROPERTY : CheckResult.Kind.GROWTH,
                status,
                status == CheckResult.Status.PASSED ? 1 : 0,
                1,
                cause,
                cause == null ? null : "f",
                cause == null ? null : "message",
                cause == Cause.WRONG_ANSWER ? "hint" : null,
                example,
                curve,
                null);
    }
}
