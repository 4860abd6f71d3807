package bitgrade.harness.engine.differential;

import bitgrade.harness.compile.CompileTarget;
import bitgrade.harness.compile.CompiledSubmission;
import bitgrade.harness.engine.Judge;
import bitgrade.harness.engine.JudgeSettings;
import bitgrade.harness.engine.differential.checks.ExerciseJudge;
import bitgrade.harness.engine.differential.exercise.InterfaceSpecs;
import bitgrade.harness.engine.differential.exercise.ProvidedCode;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.harness.engine.differential.oracle.Oracle;
import bitgrade.harness.engine.differential.oracle.RecordedOracle;
import bitgrade.harness.engine.differential.oracle.ReferenceOracle;
import bitgrade.harness.engine.differential.recording.Recording;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.engine.scoring.SourceLocator;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.SolutionSpec;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.sandbox.WorkerEndpoint;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.support.concurrent.Lazy;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gives each student a worker of their own, and each exercise one judge for the whole run. */
final class DifferentialJudge implements Judge {
    private final Map<String, Lazy<ExerciseJudge>> judges = new HashMap<>();
    private final CompileTarget target;
    private final Instrumenter instrumenter;
    private final boolean practice;
    private final JudgeSettings settings;

    DifferentialJudge(
            Map<Assignment.Task, DeclaredExercise> exercises,
            long seed,
            ProvidedCode api,
            Optional<Function<String, Recording>> recordings,
            JudgeSettings settings) {
        this.instrumenter = api.instrumenter(exercises.values().stream()
                .flatMap(exercise -> exercise.declaration().barred().stream())
                .collect(Collectors.toSet()));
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
                            exercise, task, oracle(exercise, recordings), seed, settings.language())));
        });
        this.target = new CompileTarget(api.all(), specs);
    }

    private Oracle oracle(DeclaredExercise exercise, Optional<Function<String, Recording>> recordings) {
        return recordings
                .<Oracle>map(byId -> new RecordedOracle(byId.apply(exercise.id())))
                .orElseGet(() -> ReferenceOracle.forGrading(exercise.declaration(), instrumenter));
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
            public ExerciseResult judge(Assignment.Task task, CompiledSubmission program) {
                if (!worker.isLoaded()) {
                    worker.load(instrumenter.instrument(
                            program.classes(), settings.launcher().walls().allowList()));
                }
                return Objects.requireNonNull(judges.get(task.id()))
                        .get()
                        .judge(
                                Objects.requireNonNull(program.solutions().get(task.id())),
                                new ExerciseJudge.Candidate(
                                        worker, SourceLocator.of(program), settings.failingCalls()));
            }

            @Override
            public void close() {
                worker.close();
            }
        };
    }
}
