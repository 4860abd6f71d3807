package bitgrade.harness.judge;

import bitgrade.authoring.Exercise;
import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.catalogue.Statement;
import bitgrade.harness.compile.Lookup;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.recording.RecordedPack;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.sandbox.Endpoint;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** Scores exercises. One judge serves a whole run, from threads with a large stack. */
public final class Judge {
    private final Function<Exercise, Teacher> teachers;
    private final boolean practice;
    private final long seed;
    private final Locale language;
    private final Map<String, Bench> benches = new ConcurrentHashMap<>();
    private final Map<String, String> titles = new ConcurrentHashMap<>();

    /**
     * One student's program, as the judge reaches it.
     *
     * @param replays is given the failing call of each failed check that has one
     */
    public record Candidate(Endpoint endpoint, SourceLines sources, Consumer<Replay> replays) {
        /** A program that came as classes. */
        public Candidate(Endpoint endpoint) {
            this(endpoint, SourceLines.NONE, replay -> {});
        }
    }

    /** All that an audit needs to know of a solution. */
    public enum Verdict {
        PASSED,
        FAILED,
        /** Nothing failed, but some check is left for final grading. */
        UNDECIDED
    }

    /** A judge that runs the references. */
    public Judge(Instrumenter instrumenter, long seed, Locale language) {
        this(exercise -> new LiveTeacher(exercise, instrumenter, LiveTeacher.BYTES_FOR_GRADING), false, seed, language);
    }

    /** A judge for practice, which has only what was recorded under the seed. */
    public Judge(RecordedPack pack, long seed, Locale language) {
        this(exercise -> new RecordedTeacher(pack.recording(exercise.id())), true, seed, language);
    }

    private Judge(Function<Exercise, Teacher> teachers, boolean practice, long seed, Locale language) {
        this.teachers = teachers;
        this.practice = practice;
        this.seed = seed;
        this.language = language;
    }

    /** Judges what was found for a task in the candidate's program. */
    public ExerciseResult judge(Task task, Lookup lookup, Candidate candidate) {
        Exercise exercise = task.exercise();
        Scoring scoring = new Scoring(
                task,
                titles.computeIfAbsent(
                        exercise.id(), id -> Statement.of(exercise, language).title()),
                language);
        List<Check> open = practice ? task.practised() : task.checks();
        if (lookup instanceof Lookup.Found found) {
            JupiterRun run = JupiterRun.of(
                    Hearing.of(
                            bench(exercise),
                            task,
                            candidate.endpoint,
                            found.className(),
                            candidate.sources,
                            language,
                            Hearing.Purpose.GRADING),
                    open);
            scoreEach(
                    task,
                    open,
                    scoring,
                    check -> run.resultOf(check)
                            .getThrowable()
                            .ifPresentOrElse(
                                    thrown -> score(
                                            check,
                                            thrown,
                                            scoring,
                                            calls -> candidate.replays.accept(new Replay(
                                                    exercise.id(),
                                                    check.id(),
                                                    exercise.api(),
                                                    found.className(),
                                                    calls))),
                                    () -> scoring.passed(check)));
            return scoring.ran(found.className());
        }
        scoreEach(task, open, scoring, scoring::notRun);
        if (lookup instanceof Lookup.NotCompiled broken) {
            return scoring.result(ExerciseResult.Status.NOT_COMPILED, null, broken.message(), broken.errors(), false);
        }
        Lookup.Missing missing = (Lookup.Missing) lookup;
        return scoring.result(ExerciseResult.Status.MISSING, null, missing.message(), List.of(), missing.absent());
    }

    /** Judges as {@link #judge} does, but only up to the first failure, and explains nothing. */
    public Verdict verdict(Task task, String solution, Endpoint endpoint) {
        List<Check> open = practice ? task.practised() : task.checks();
        JupiterRun run = JupiterRun.of(
                Hearing.of(
                        bench(task.exercise()),
                        task,
                        endpoint,
                        solution,
                        SourceLines.NONE,
                        language,
                        Hearing.Purpose.VERDICT),
                open);
        List<Throwable> ends = open.stream()
                .flatMap(check -> run.resultOf(check).getThrowable().stream())
                .toList();
        for (Throwable end : ends) {
            if (end instanceof GraderFault fault) {
                throw fault.failure();
            }
        }
        if (ends.stream().anyMatch(Finding.class::isInstance)) {
            return Verdict.FAILED;
        }
        return open.size() < task.checks().size() || ends.stream().anyMatch(NotRecorded.class::isInstance)
                ? Verdict.UNDECIDED
                : Verdict.PASSED;
    }

    private Bench bench(Exercise exercise) {
        return benches.computeIfAbsent(exercise.id(), id -> new Bench(exercise, seed, teachers.apply(exercise)));
    }

    private static void scoreEach(Task task, List<Check> open, Scoring scoring, Consumer<Check> scoreOpen) {
        for (Check check : task.checks()) {
            if (open.contains(check)) {
                scoreOpen.accept(check);
            } else {
                scoring.leftForFinal(check);
            }
        }
    }

    private static void score(Check check, Throwable thrown, Scoring scoring, Consumer<List<byte[]>> replay) {
        if (thrown instanceof Finding finding) {
            scoring.failed(check, finding);
            if (!finding.calls.isEmpty()) {
                replay.accept(finding.calls);
            }
        } else if (thrown instanceof NotRecorded) {
            scoring.leftForFinal(check);
        } else if (thrown instanceof GraderFault fault) {
            throw fault.failure();
        } else {
            scoring.broken(
                    check, thrown instanceof PackFault ? String.valueOf(thrown.getMessage()) : "it throws " + thrown);
        }
    }
}
