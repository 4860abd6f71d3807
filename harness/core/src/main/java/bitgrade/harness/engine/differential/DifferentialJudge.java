package bitgrade.harness.engine.differential;

import bitgrade.harness.compile.CompileTarget;
import bitgrade.harness.compile.CompiledSubmission;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.engine.Judge;
import bitgrade.harness.engine.JudgeSettings;
import bitgrade.harness.engine.diagnosis.CaseLog;
import bitgrade.harness.engine.diagnosis.Diagnosis;
import bitgrade.harness.engine.diagnosis.StudentProgram;
import bitgrade.harness.engine.differential.checks.ExerciseJudge;
import bitgrade.harness.engine.differential.exercise.InterfaceSpecs;
import bitgrade.harness.engine.differential.exercise.ProvidedCode;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.harness.engine.differential.oracle.Oracle;
import bitgrade.harness.engine.differential.oracle.RecordedOracle;
import bitgrade.harness.engine.differential.oracle.ReferenceOracle;
import bitgrade.harness.engine.differential.oracle.StoredRehearsal;
import bitgrade.harness.engine.differential.recording.Recording;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.engine.scoring.SourceLocator;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.SolutionSpec;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.sandbox.WorkerEndpoint;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.support.classfile.ClassGraph;
import bitgrade.harness.support.concurrent.LargeStackThreads;
import bitgrade.harness.support.concurrent.Lazy;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Gives each student a worker of their own, and each exercise one judge for the whole run. */
final class DifferentialJudge implements Judge {
    private static final long STEPS_TO_START = 5_000;
    private static final long STEPS_TO_LOAD_A_BYTE = 20;

    private final Map<String, Lazy<ExerciseJudge>> judges = new HashMap<>();
    private final CompileTarget target;
    private final Lazy<Instrumenter> instrumenter;
    private final AtomicBoolean rehearsing = new AtomicBoolean();
    private final boolean practice;
    private final JudgeSettings settings;

    DifferentialJudge(
            Map<Assignment.Task, DeclaredExercise> exercises,
            long seed,
            ProvidedCode api,
            Optional<Function<String, Recording>> recordings,
            JudgeSettings settings) {
        this.instrumenter = new Lazy<>(() -> api.instrumenter(exercises.values().stream()
                .flatMap(exercise -> exercise.declaration().barred().stream())
                .collect(Collectors.toSet())));
        this.practice = recordings.isPresent();
        this.settings = settings;
        Map<String, SolutionSpec> specs = new LinkedHashMap<>();
        exercises.forEach((task, exercise) -> {
            Traits traits = Traits.of(exercise.declaration());
            specs.put(
                    task.id(),
                    traits.isPlain()
                            ? SolutionSpec.named(traits.plainClass())
                            : InterfaceSpecs.of(exercise.declaration().api()));
            judges.put(
                    task.id(),
                    new Lazy<>(() -> new ExerciseJudge(
                            exercise, task, oracle(exercise, task, seed, recordings), seed, settings.language())));
        });
        this.target = new CompileTarget(api.all(), specs);
    }

    private List<ExerciseResult> judge(List<Assignment.Task> tasks, CompiledSubmission program, WorkerEndpoint worker) {
        Lazy<ClassGraph> graph = new Lazy<>(program::graph);
        Map<String, byte[]> needed = new HashMap<>();
        for (Assignment.Task task : tasks) {
            if (program.solutions().get(task.id()) instanceof SolutionLookup.Found found) {
                needed.putAll(
                        tasks.size() == judges.size()
                                ? program.classes()
                                : program.classesAmong(graph.get().neededBy(found.className())));
            }
        }
        if (!needed.isEmpty()) {
            if (!rehearsing.getAndSet(true)) {
                LargeStackThreads.inTheBackground(() -> rehearseFromTheEnd(tasks, program, worker));
            }
            worker.load(instrumenter.get().instrument(needed, isGuarded()));
        }
        Map<String, CaseLog> logs =
                tasks.stream().collect(Collectors.toMap(Assignment.Task::id, task -> new CaseLog()));
        List<ExerciseResult> results = tasks.stream()
                .map(task -> Objects.requireNonNull(judges.get(task.id()))
                        .get()
                        .judge(
                                Objects.requireNonNull(program.solutions().get(task.id())),
                                new ExerciseJudge.Candidate(
                                        worker,
                                        SourceLocator.of(program),
                                        settings.failingCalls(),
                                        Objects.requireNonNull(logs.get(task.id())))))
                .toList();
        return !settings.diagnoses()
                ? results
                : results.stream()
                        .map(result -> Diagnosis.of(
                                result,
                                Objects.requireNonNull(logs.get(result.id())),
                                () -> toDiagnose(
                                        program,
                                        graph.get().neededBy(Objects.requireNonNull(result.solution())),
                                        worker),
                                settings.language()))
                        .toList();
    }

    /** The first student would otherwise leave one core idle while the reference answers. The two meet in the middle. */
    private void rehearseFromTheEnd(List<Assignment.Task> tasks, CompiledSubmission program, WorkerEndpoint worker) {
        for (int i = tasks.size() - 1; i > 0; i--) {
            if (program.solutions().get(tasks.get(i).id()) instanceof SolutionLookup.Found) {
                Objects.requireNonNull(judges.get(tasks.get(i).id())).get().rehearse(worker);
            }
        }
    }

    private StudentProgram toDiagnose(CompiledSubmission program, Set<String> needed, WorkerEndpoint worker) {
        Map<String, byte[]> classes = program.classesAmong(needed);
        return new StudentProgram(
                classes,
                rewritten -> worker.load(instrumenter.get().forDiagnosis().instrument(rewritten, isGuarded())),
                SourceLocator.of(program),
                UnaryOperator.identity(),
                STEPS_TO_START + Instrumenter.bytesToReload(classes) * STEPS_TO_LOAD_A_BYTE);
    }

    private boolean isGuarded() {
        return settings.launcher().walls().allowList();
    }

    private Oracle oracle(
            DeclaredExercise exercise,
            Assignment.Task task,
            long seed,
            Optional<Function<String, Recording>> recordings) {
        if (recordings.isPresent()) {
            return new RecordedOracle(recordings.get().apply(exercise.id()));
        }
        ReferenceOracle oracle = ReferenceOracle.forGrading(exercise.declaration(), instrumenter.get());
        return StoredRehearsal.of(exercise.declaration(), task, seed)
                .map(oracle::storingIn)
                .orElse(oracle);
    }

    @Override
    public CompileTarget target() {
        return target;
    }

    @Override
    public boolean isPractice() {
        return practice;
    }

    @Override
    public Session open() {
        WorkerEndpoint worker = new WorkerEndpoint(settings.launcher());
        worker.startAhead();
        return new Session() {
            @Override
            public List<ExerciseResult> judge(List<Assignment.Task> tasks, CompiledSubmission program) {
                return DifferentialJudge.this.judge(tasks, program, worker);
            }

            @Override
            public void close() {
                worker.close();
            }
        };
    }
}
