package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.engine.FailingCall;
import bitgrade.harness.engine.diagnosis.CaseLog;
import bitgrade.harness.engine.differential.execution.ExerciseCache;
import bitgrade.harness.engine.differential.execution.PackFault;
import bitgrade.harness.engine.differential.oracle.NotRecorded;
import bitgrade.harness.engine.differential.oracle.Oracle;
import bitgrade.harness.engine.differential.oracle.ReferenceOracle;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.engine.differential.wording.CheckFailure;
import bitgrade.harness.engine.differential.wording.FailureExplainer;
import bitgrade.harness.engine.scoring.ExerciseScore;
import bitgrade.harness.engine.scoring.SourceLocator;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.audit.AuditFindings.Verdict;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.worker.wire.Call;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Runs the checks of one exercise on any number of solutions, from threads with a large stack. */
public final class ExerciseJudge {
    private final DeclaredExercise exercise;
    private final Assignment.Task task;
    private final ExerciseCache cache;
    private final ExerciseScore score;
    private final Locale language;
    private final AtomicBoolean begun = new AtomicBoolean();

    /**
     * One student's program, as the judge reaches it.
     *
     * @param failingCalls is given the call of each failed check that has one
     * @param log is filled for diagnosis
     */
    public record Candidate(
            CallEndpoint endpoint, SourceLocator sources, Consumer<FailingCall> failingCalls, CaseLog log) {
        /** A program that is no student's. */
        public Candidate(CallEndpoint endpoint) {
            this(endpoint, SourceLocator.NONE, call -> {}, new CaseLog());
        }
    }

    /** With an oracle that has only a recording, the scores are for practice. */
    public ExerciseJudge(DeclaredExercise exercise, Assignment.Task task, Oracle oracle, long seed, Locale language) {
        this.exercise = exercise;
        this.task = task;
        this.cache = new ExerciseCache(exercise.declaration(), seed, oracle);
        this.score = new ExerciseScore(task, !oracle.answersAnything(), language);
        this.language = language;
    }

    /** Judges what was found for the exercise in the candidate's program. */
    public ExerciseResult judge(SolutionLookup lookup, Candidate candidate) {
        if (lookup instanceof SolutionLookup.Found found) {
            begun.set(true);
            CheckRun run = run(score.open(), found.className(), candidate, JudgingContext.Purpose.GRADING);
            cache.offerScripts();
            return score.ran(found.className(), check -> verdictOn(check, run, found.className(), candidate));
        }
        return lookup instanceof SolutionLookup.NotCompiled broken
                ? score.notCompiled(broken)
                : score.missing((SolutionLookup.Missing) lookup);
    }

    /** Makes the cases, unless they are at hand or being made, so that judging need not wait for them. It calls no endpoint. */
    public void rehearse(CallEndpoint endpoint) {
        if (cache.oracle().needsRehearsal() && !begun.getAndSet(true)) {
            run(score.open(), "", new Candidate(endpoint), JudgingContext.Purpose.REHEARSAL);
        }
    }

    /** Judges as {@link #judge} does, but only up to the first failure, and explains nothing. */
    public Verdict verdict(String solution, CallEndpoint endpoint) {
        CheckRun run = run(score.open(), solution, new Candidate(endpoint), JudgingContext.Purpose.VERDICT);
        List<Throwable> ends = score.open().stream()
                .flatMap(check -> run.endOf(check).stream())
                .toList();
        if (ends.stream().anyMatch(CheckFailure.class::isInstance)) {
            return Verdict.FAILED;
        }
        return score.open().size() < task.checks().size() || ends.stream().anyMatch(NotRecorded.class::isInstance)
                ? Verdict.UNDECIDED
                : Verdict.PASSED;
    }

    public List<CheckDescriptor> passedBy(String solution, CallEndpoint endpoint) {
        CheckRun run = run(score.open(), solution, new Candidate(endpoint), JudgingContext.Purpose.SCORE);
        return score.open().stream().filter(check -> run.endOf(check).isEmpty()).toList();
    }

    /** Why each check that a solution does not pass ended, by its id. */
    public Map<String, String> faultsOf(String solution, CallEndpoint endpoint) {
        CheckRun run = run(score.open(), solution, new Candidate(endpoint), JudgingContext.Purpose.GRADING);
        Map<String, String> faults = new LinkedHashMap<>();
        score.open()
                .forEach(check -> run.endOf(check)
                        .ifPresent(end -> faults.putIfAbsent(
                                exercise.rubric().lineOf(check).method().id(),
                                end instanceof PackFault
                                        ? String.valueOf(end.getMessage())
                                        : end instanceof CheckFailure failure
                                                ? "the reference itself is told: "
                                                        + StringUtils.substringBefore(
                                                                failure.verdict()
                                                                        .toString(),
                                                                ". ")
                                                : "it throws " + end)));
        return faults;
    }

    CheckRun run(List<CheckDescriptor> checks, String solution, Candidate candidate, JudgingContext.Purpose purpose) {
        Map<String, CheckProgress> progress = checks.stream()
                .map(exercise.rubric()::lineOf)
                .collect(Collectors.groupingBy(
                        line -> line.method().id(),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), CheckProgress::new)));
        JudgingContext context = new JudgingContext(
                exercise,
                cache,
                progress,
                candidate.endpoint,
                ReferenceOracle.target(exercise.declaration(), solution),
                new FailureExplainer(cache, candidate.endpoint, solution, candidate.sources, language),
                new EarlierFailures(),
                candidate.log,
                purpose);
        return CheckRun.of(context);
    }

    public ExerciseCache cache() {
        return cache;
    }

    private CheckVerdict verdictOn(CheckDescriptor check, CheckRun run, String solution, Candidate candidate) {
        Throwable end = run.endOf(check).orElse(null);
        if (end == null) {
            return CheckVerdict.passed();
        }
        if (end instanceof CheckFailure failure) {
            failure.cases().ifPresent(cases -> {
                candidate.log.failed(check.id(), cases);
                candidate.failingCalls.accept(new CallReplay(
                        exercise.id(),
                        check.id(),
                        exercise.declaration().api(),
                        solution,
                        cases.calls().stream().map(Call::bytes).toList()));
            });
            return failure.verdict();
        }
        return end instanceof NotRecorded
                ? score.leftForFinal()
                : score.broken(end instanceof PackFault ? String.valueOf(end.getMessage()) : "it throws " + end);
    }
}
