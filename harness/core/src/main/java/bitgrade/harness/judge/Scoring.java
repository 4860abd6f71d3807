package bitgrade.harness.judge;

import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.result.Cause;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.CompileError;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.Points;
import bitgrade.harness.text.Texts;
import bitgrade.harness.values.Excerpts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds up the checks of one exercise, which are told to it in order. */
final class Scoring {
    private final Task task;
    private final String title;
    private final Locale language;
    private final List<CheckResult> checks = new ArrayList<>();
    private double lost;
    private double leftForFinal;

    Scoring(Task task, String title, Locale language) {
        this.task = task;
        this.title = title;
        this.language = language;
    }

    void passed(Check check) {
        add(check, CheckResult.Status.PASSED, task.pointsOf(check), task.pointsOf(check), null);
    }

    void notRun(Check check) {
        lost += task.pointsOf(check);
        add(check, CheckResult.Status.SKIPPED, 0, task.pointsOf(check), null);
    }

    /** Such a check counts neither for nor against a practice score. */
    void leftForFinal(Check check) {
        leftForFinal += task.pointsOf(check);
        add(
                check,
                CheckResult.Status.SKIPPED,
                0,
                0,
                Texts.beside(Scoring.class, language).get("leftForFinal"));
    }

    /** A check that is itself at fault gives its points. */
    void broken(Check check, String why) {
        double points = Points.round(task.pointsOf(check));
        String message = Texts.beside(Scoring.class, language).get("packFault", Excerpts.ends(why));
        checks.add(new CheckResult(
                check.id(),
                check.name(language),
                check.kind(),
                CheckResult.Status.SKIPPED,
                points,
                points,
                Cause.PACK_FAULT,
                null,
                message,
                null,
                null,
                null,
                null));
    }

    void failed(Check check, Finding finding) {
        lost += task.pointsOf(check);
        CheckResult.Status status = finding.reason == null ? CheckResult.Status.SKIPPED : CheckResult.Status.FAILED;
        checks.add(new CheckResult(
                check.id(),
                check.name(language),
                check.kind(),
                status,
                0,
                Points.round(task.pointsOf(check)),
                finding.reason,
                finding.method,
                finding.getMessage(),
                finding.hint,
                finding.counterexample,
                finding.growth,
                finding.compileErrors));
    }

    ExerciseResult ran(String solution) {
        List<CompileError> reached = checks.stream()
                .flatMap(check -> Objects.requireNonNullElse(check.compileErrors(), List.<CompileError>of()).stream())
                .distinct()
                .toList();
        return result(
                lost == 0 ? ExerciseResult.Status.PASSED : ExerciseResult.Status.FAILED,
                solution,
                null,
                reached,
                false);
    }

    ExerciseResult result(
            ExerciseResult.Status status,
            @Nullable String solution,
            @Nullable String message,
            List<CompileError> errors,
            boolean absent) {
        double most = task.points() - leftForFinal;
        return new ExerciseResult(
                task.exercise().id(),
                title,
                status,
                Points.round(most - lost),
                Points.round(most),
                solution,
                message,
                errors,
                List.copyOf(checks),
                absent);
    }

    private void add(Check check, CheckResult.Status status, double score, double most, @Nullable String message) {
        checks.add(new CheckResult(
                check.id(),
                check.name(language),
                check.kind(),
                status,
                Points.round(score),
                Points.round(most),
                null,
                null,
                message,
                null,
                null,
                null,
                null));
    }
}
