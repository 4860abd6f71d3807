package bitgrade.harness.grader;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.compile.Compilers;
import bitgrade.harness.compile.Lookup;
import bitgrade.harness.compile.Program;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.judge.Judge;
import bitgrade.harness.judge.Replay;
import bitgrade.harness.judge.SourceLines;
import bitgrade.harness.recording.RecordedPack;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.Remarks;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.sandbox.Launcher;
import bitgrade.harness.sandbox.SandboxMode;
import bitgrade.harness.sandbox.Worker;
import bitgrade.harness.sandbox.WorkerUser;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Grades submissions under one assignment. Any number of threads may share it. */
public final class Grader implements AutoCloseable {
    /** A warm compiler keeps up with about this many jobs. */
    private static final int JOBS_PER_COMPILER = 4;

    /**
     * How a run is carried out.
     *
     * @param notices takes what the person at the terminal should be told
     * @param allowList false only to test the walls behind it; no flag turns it off
     */
    public record Settings(
            SandboxMode sandbox,
            int jobs,
            Locale language,
            Consumer<String> notices,
            boolean allowList,
            WorkerUser user) {
        public Settings(SandboxMode sandbox, int jobs, Locale language, Consumer<String> notices, boolean allowList) {
            this(sandbox, jobs, language, notices, allowList, WorkerUser.SAME);
        }

        public Settings(SandboxMode sandbox, int jobs, Locale language, Consumer<String> notices) {
            this(sandbox, jobs, language, notices, true);
        }
    }

    private final Assignment assignment;
    private final Settings settings;
    private final Launcher launcher;
    private final Compilers compilers;
    private final Instrumenter instrumenter;
    private final Judge judge;

    private final boolean practice;

    public Grader(Catalogue catalogue, Assignment assignment, Settings settings) {
        assignment.rules().requireJdk();
        this.assignment = assignment;
        this.settings = settings;
        Map<String, byte[]> api = catalogue.apiClasses();
        this.instrumenter = new Instrumenter(
                api,
                assignment.tasks().stream()
                        .flatMap(task -> task.exercise().barred().stream())
                        .collect(Collectors.toSet()));
        Optional<RecordedPack> recorded = catalogue.packs().stream()
                .filter(RecordedPack.class::isInstance)
                .map(RecordedPack.class::cast)
                .findFirst();
        this.practice = recorded.isPresent();
        this.judge = recorded.map(pack -> new Judge(pack, assignment.seed(), settings.language()))
                .orElseGet(() -> new Judge(instrumenter, assignment.seed(), settings.language()));
        this.launcher = new Launcher(settings.sandbox(), settings.user(), settings.notices());
        this.compilers = new Compilers(
                api,
                assignment.rules(),
                (settings.jobs() + JOBS_PER_COMPILER - 1) / JOBS_PER_COMPILER,
                settings.language());
    }

    public static String version() {
        return Objects.requireNonNullElse(Grader.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** Throws only for a fault that is not the student's. */
    public StudentResult grade(Submission submission) {
        return grade(submission, replay -> {});
    }

    /** Also hands over the failing call of each failed check that has one. */
    public StudentResult grade(Submission submission, Consumer<Replay> replays) {
        return DeepStacks.call(() -> run(submission, replays, null, false));
    }

    /** Judges only the exercises whose classes have changed since the verdicts were last given. */
    public StudentResult grade(Submission submission, Verdicts verdicts) {
        return DeepStacks.call(() -> run(submission, replay -> {}, verdicts, false));
    }

    /** Ends the compiler before the worker starts, so that the two never need memory at once. Nothing can follow. */
    public StudentResult gradeLast(Submission submission) {
        return DeepStacks.call(() -> run(submission, replay -> {}, null, true));
    }

    private StudentResult run(
            Submission submission, Consumer<Replay> replays, @Nullable Verdicts verdicts, boolean last) {
        long start = System.nanoTime();
        Program program;
        List<ExerciseResult> exercises = new ArrayList<>();
        try (Worker worker = new Worker(launcher)) {
            if (!last && !submission.sources().isEmpty()) {
                worker.startAhead();
            }
            program = compilers.compile(
                    submission,
                    assignment.tasks().stream()
                            .<Class<?>>map(task -> task.exercise().api())
                            .toList());
            if (last) {
                compilers.close();
            }
            worker.load(instrumenter.instrument(program.classes(), settings.allowList()));
            Judge.Candidate candidate =
                    new Judge.Candidate(worker, new SourceLines(program.sources(), program.uncompiled()), replays);
            Verdicts.Round round = verdicts == null ? null : verdicts.round(submission, program);
            for (Assignment.Task task : assignment.tasks()) {
                Lookup lookup = Objects.requireNonNull(
                        program.solutions().get(task.exercise().api()));
                Supplier<ExerciseResult> judging = () -> judge.judge(task, lookup, candidate);
                exercises.add(
                        round == null ? judging.get() : round.on(task.exercise().id(), lookup, judging));
            }
        }
        // Where nothing could be read, that is the reason why nothing was found.
        boolean readNothing =
                submission.sources().isEmpty() && submission.classes().isEmpty();
        return StudentResult.judged(
                        submission.id(),
                        assignment.name(),
                        assignment.seed(),
                        submission.notes(),
                        submission.unreadable(),
                        List.copyOf(exercises),
                        environment(),
                        TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start))
                .withRemarks(submission.remarks().and(program.remarks()))
                .withRemarks(Remarks.ofReview(
                        readNothing ? List.of() : Doubts.about(program, exercises, settings.language())));
    }

    /** What every result of this grader records about it. */
    public StudentResult.Environment environment() {
        List<String> walls = Stream.of(
                        "process",
                        settings.allowList() ? "allow-list" : "",
                        settings.user() == WorkerUser.UNPRIVILEGED ? "unprivileged-user" : "",
                        launcher.usesBubblewrap() ? "bubblewrap" : "")
                .filter(wall -> !wall.isEmpty())
                .toList();
        return new StudentResult.Environment(version(), Runtime.version().feature(), walls, practice);
    }

    @Override
    public void close() {
        compilers.close();
        launcher.close();
    }
}
