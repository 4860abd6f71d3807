package bitgrade.harness.judge;

import bitgrade.authoring.Exercise;
import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.catalogue.Statement;
import bitgrade.harness.compile.Lookup;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.CompileError;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.Points;
import bitgrade.harness.sandbox.Endpoint;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Scores exercises. One judge serves a whole run, from threads with a large stack. */
public final class Judge {
    private final Instrumenter instrumenter;
    private final long seed;
    private final Locale language;
    private final Map<String, Bench> benches = new ConcurrentHashMap<>();
    private final Map<String, String> titles = new ConcurrentHashMap<>();

    public Judge(Instrumenter instrumenter, long seed, Locale language) {
        this.instrumenter = instrumenter;
        this.seed = seed;
        this.language = language;
    }

    /** Judges what was found for a task; the endpoint runs the program that it was found in. */
    public ExerciseResult judge(Task task, Lookup lookup, Endpoint endpoint, SourceLines sources) {
        if (lookup instanceof Lookup.NotCompiled broken) {
            return notRun(task, ExerciseResult.Status.NOT_COMPILED, broken.message(), broken.errors());
        }
        if (lookup instanceof Lookup.Missing missing) {
            return notRun(task, ExerciseResult.Status.MISSING, missing.message(), List.of());
        }
        return run(task, ((Lookup.Found) lookup).className(), endpoint, sources);
    }

    private ExerciseResult run(Task task, String solution, Endpoint endpoint, SourceLines sources) {
        Exercise exercise = task.exercise();
        Bench bench = benches.computeIfAbsent(exercise.id(), id -> new Bench(exercise, seed, instrumenter));
        JupiterRun run = JupiterRun.of(new Hearing(
                bench,
                task,
                endpoint,
                bench.target(solution),
                new Explainer(bench, endpoint, solution, sources, language),
                new Stops()));
        List<CheckResult> checks = task.checks().stream()
                .map(check ->
                        result(task, check, run.resultOf(check).getThrowable().orElse(null)))
                .toList();
        double earned = 0;
        boolean passed = true;
        for (int i = 0; i < checks.size(); i++) {
            boolean checkPassed = checks.get(i).status() == CheckResult.Status.PASSED;
            earned += checkPassed ? task.pointsOf(task.checks().get(i)) : 0;
            passed &= checkPassed;
        }
        ExerciseResult.Status status = passed ? ExerciseResult.Status.PASSED : ExerciseResult.Status.FAILED;
        double score = Points.round(passed ? task.points() : earned);
        return new ExerciseResult(
                exercise.id(),
                title(exercise),
                status,
                score,
                Points.round(task.points()),
                solution,
                null,
                List.of(),
                checks);
    }

    private ExerciseResult notRun(Task task, ExerciseResult.Status status, String message, List<CompileError> errors) {
        List<CheckResult> checks = task.checks().stream()
                .map(check -> unexplained(task, check, CheckResult.Status.SKIPPED))
                .toList();
        return new ExerciseResult(
                task.exercise().id(),
                title(task.exercise()),
                status,
                0,
                Points.round(task.points()),
                null,
                message,
                errors,
                checks);
    }

    private CheckResult result(Task task, Check check, @Nullable Throwable thrown) {
        if (thrown == null) {
            return unexplained(task, check, CheckResult.Status.PASSED);
        }
        if (!(thrown instanceof Finding finding)) {
            throw new PackFault(
                    "The check " + check.id() + " of " + task.exercise().id() + " could not be run: " + thrown, thrown);
        }
        CheckResult.Status status = finding.reason == null ? CheckResult.Status.SKIPPED : CheckResult.Status.FAILED;
        return new CheckResult(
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
                finding.growth);
    }

    private CheckResult unexplained(Task task, Check check, CheckResult.Status status) {
        double points = Points.round(task.pointsOf(check));
        double score = status == CheckResult.Status.PASSED ? points : 0;
        return new CheckResult(
                check.id(),
                check.name(language),
                check.kind(),
                status,
                score,
                points,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private String title(Exercise exercise) {
        return titles.computeIfAbsent(
                exercise.id(), id -> Statement.of(exercise, language).title());
    }
}
