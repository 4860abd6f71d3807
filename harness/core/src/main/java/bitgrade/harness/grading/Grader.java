package bitgrade.harness.grading;

import bitgrade.harness.compile.CompiledSubmission;
import bitgrade.harness.compile.SubmissionCompiler;
import bitgrade.harness.compile.javac.EarlierBuild;
import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.Judge;
import bitgrade.harness.engine.JudgeSettings;
import bitgrade.harness.grading.folder.CodeLocations;
import bitgrade.harness.grading.folder.RunFingerprint;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Remarks;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.sandbox.warmup.WorkerWarmup;
import bitgrade.harness.support.concurrent.LargeStackThreads;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Grades submissions under one assignment. Any number of threads may share it. */
public final class Grader implements SubmissionGrader {
    /** A warm compiler keeps up with about this many jobs. */
    private static final int JOBS_PER_COMPILER = 4;

    private final Engine engine;
    private final Assignment assignment;
    private final Locale language;
    private final WorkerLauncher launcher;
    private final JavacPool javac;
    private final Judge judge;
    private final SubmissionCompiler compiler;

    public Grader(Engine engine, Assignment assignment, GraderSettings settings) {
        assignment.rules().requireJdk();
        this.engine = engine;
        this.assignment = assignment;
        this.language = settings.language();
        this.launcher = new WorkerLauncher(settings.walls(), !settings.lowMemory(), settings.notices());
        this.javac = settings.lowMemory()
                ? JavacPool.cold()
                : JavacPool.warm((settings.jobs() + JOBS_PER_COMPILER - 1) / JOBS_PER_COMPILER);
        try {
            this.judge = engine.judge(
                    assignment,
                    new JudgeSettings(launcher, javac, language, settings.diagnoses(), settings.failingCalls()));
        } catch (RuntimeException e) {
            launcher.close();
            throw e;
        }
        this.compiler = new SubmissionCompiler(judge.target(), assignment.rules(), javac, language);
    }

    /** Does once what makes each worker start faster, which pays over a class. */
    public Grader warmedUp() {
        WorkerWarmup.ensureArchive(launcher);
        return this;
    }

    public static String version() {
        return Objects.requireNonNullElse(Grader.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    public StudentResult grade(Submission submission) {
        return grade(submission, new ExerciseResultCache());
    }

    @Override
    public StudentResult grade(Submission submission, ExerciseResultCache cache) {
        return LargeStackThreads.call(() -> run(submission, EarlierBuild.none(), () -> cache));
    }

    /** For the work in one place, which is checked again and again. What it passed last time is read while it compiles. */
    public StudentResult check(Submission submission, Path place) {
        LastCheck last = new LastCheck(
                place,
                fingerprint(List.of()).hex() + CodeLocations.stamp(CodeLocations.of(engine)),
                assignment,
                judge.isPractice(),
                language);
        EarlierBuild build = last.build();
        CompletableFuture<ExerciseResultCache> cache = CompletableFuture.supplyAsync(last::passed);
        StudentResult result = LargeStackThreads.call(() -> run(submission, build, cache::join));
        last.keep(result, cache.join().hashes(), build);
        return result;
    }

    private StudentResult run(Submission submission, EarlierBuild build, Supplier<ExerciseResultCache> cache) {
        long start = System.nanoTime();
        try (Judge.Session session = judge.open()) {
            CompiledSubmission program = compiler.compile(submission, build);
            List<ExerciseResult> exercises =
                    cache.get().resultsOf(assignment.tasks(), program, due -> session.judge(due, program));
            Remarks remarks = submission
                    .remarks()
                    .and(program.remarks())
                    .and(ReviewReasons.about(submission, program, exercises, language));
            return result(submission, exercises, System.nanoTime() - start).withRemarks(remarks);
        }
    }

    private StudentResult result(Submission submission, List<ExerciseResult> exercises, long nanos) {
        return StudentResult.judged(
                submission.id(),
                assignment.name(),
                assignment.seed(),
                submission.notes(),
                submission.unreadable(),
                exercises,
                environment(),
                TimeUnit.NANOSECONDS.toMillis(nanos));
    }

    private StudentResult.Environment environment() {
        return new StudentResult.Environment(
                version(), Runtime.version().feature(), launcher.wallNames(), judge.isPractice());
    }

    @Override
    public RunFingerprint fingerprint() {
        return fingerprint(CodeLocations.of(engine));
    }

    private RunFingerprint fingerprint(List<Path> code) {
        Engine.Provenance own = engine.provenance();
        return RunFingerprint.of(assignment, language, environment(), code)
                .withPacks(Stream.concat(own.packs().stream(), own.suites().stream())
                        .toList());
    }

    @Override
    public void close() {
        javac.close();
        launcher.close();
    }
}
