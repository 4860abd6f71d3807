package bitgrade.harness.engine.scoring;

import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.exercise.Statement;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.harness.support.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the verdicts on the checks of one exercise into its result. */
public final class ExerciseScore {
    private final Assignment.Task task;
    private final List<CheckDescriptor> open;
    private final Messages messages;
    private final Statement statement;

    /** In practice, the checks that the task holds back are left for final grading. */
    public ExerciseScore(Assignment.Task task, boolean practice, Locale language) {
        this.task = task;
        this.open = practice ? task.practised() : task.checks();
        this.messages = Messages.of(ExerciseScore.class, language);
        this.statement = task.exercise().statement(language);
    }

    /** The checks that are to be run. */
    public List<CheckDescriptor> open() {
        return open;
    }

    public CheckVerdict leftForFinal() {
        return CheckVerdict.leftForFinal(messages.get("leftForFinal"));
    }

    public CheckVerdict broken(String why) {
        return CheckVerdict.broken(messages.get("packFault", Excerpts.ends(why)));
    }

    /** The result of a solution, given the verdict on each open check. */
    public ExerciseResult ran(String solution, Function<CheckDescriptor, CheckVerdict> verdicts) {
        Sum sum = sum(verdicts);
        List<CompileError> reached = sum.checks.stream()
                .flatMap(check -> Objects.requireNonNullElse(check.compileErrors(), List.<CompileError>of()).stream())
                .distinct()
                .toList();
        return result(
                sum.allPassed() ? ExerciseResult.Status.PASSED : ExerciseResult.Status.FAILED,
                sum,
                solution,
                null,
                reached,
                false);
    }

    public ExerciseResult notCompiled(SolutionLookup.NotCompiled why) {
        return result(
                ExerciseResult.Status.NOT_COMPILED,
                sum(check -> CheckVerdict.notRun()),
                null,
                why.message(),
                why.errors(),
                false);
    }

    public ExerciseResult missing(SolutionLookup.Missing why) {
        return result(
                ExerciseResult.Status.MISSING,
                sum(check -> CheckVerdict.notRun()),
                null,
                why.message(),
                List.of(),
                why.absent());
    }

    /** Unrounded, unlike the points of each check. */
    private record Sum(List<CheckResult> checks, double lost, double leftForFinal) {
        /** A check may be worth nothing. */
        boolean allPassed() {
            return checks.stream().noneMatch(check -> check.status() == CheckResult.Status.FAILED) && lost == 0;
        }
    }

    private Sum sum(Function<CheckDescriptor, CheckVerdict> verdicts) {
        List<CheckResult> checks = new ArrayList<>();
        double lost = 0;
        double leftForFinal = 0;
        for (CheckDescriptor check : task.checks()) {
            CheckVerdict verdict = open.contains(check) ? verdicts.apply(check) : leftForFinal();
            CheckResult result =
                    verdict.toResult(check.id(), check.name(messages.language()), check.kind(), task.pointsOf(check));
            checks.add(result);
            if (result.leftForFinal()) {
                leftForFinal += task.pointsOf(check);
            } else if (!verdict.earnsItsPoints()) {
                lost += task.pointsOf(check);
            }
        }
        return new Sum(List.copyOf(checks), lost, leftForFinal);
    }

    private ExerciseResult result(
            ExerciseResult.Status status,
            Sum sum,
            @Nullable String solution,
            @Nullable String message,
            List<CompileError> errors,
            boolean absent) {
        double most = task.points() - sum.leftForFinal;
        return new ExerciseResult(
                task.exercise().id(),
                statement.title(),
                status,
                Points.round(most - sum.lost),
                Points.round(most),
                solution,
                message,
                errors,
                sum.checks,
                absent,
                task.exercise().engine(),
                List.of(),
                absent ? null : statement.markdown());
    }
}
