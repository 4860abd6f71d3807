package bitgrade.harness.engine.suite;

import bitgrade.harness.compile.CompileTarget;
import bitgrade.harness.compile.CompiledSubmission;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.engine.Judge;
import bitgrade.harness.engine.JudgeSettings;
import bitgrade.harness.engine.scoring.ExerciseScore;
import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.link.SuiteLinker;
import bitgrade.harness.engine.suite.link.SuiteWorker;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.SolutionSpec;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.support.text.UserError;
import bitgrade.worker.runtime.Permits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Gives each student a worker of their own, with the tests of one suite compiled against their classes. */
final class SuiteJudge implements Judge {
    private final Suite suite;
    private final Map<String, SuiteExercise> exercises;
    private final long seed;
    private final boolean practice;
    private final JudgeSettings settings;
    private final SuiteLinker linker;

    SuiteJudge(
            Suite suite,
            Map<String, SuiteExercise> exercises,
            Assignment assignment,
            boolean practice,
            JudgeSettings settings) {
        WorkerLauncher launcher = settings.launcher();
        if (suite.permits().contains(Permits.FILES)
                && !launcher.hidesFiles()
                && launcher.walls().sandbox() != SandboxMode.OFF) {
            throw new UserError(
                    "The model solution of " + suite.name()
                            + " uses files, so students' code may too, and there is no bubblewrap to"
                            + " keep yours from it. Make bubblewrap work, or add --sandbox off on a machine that has nothing to lose.");
        }
        this.suite = suite;
        this.exercises = exercises;
        this.seed = assignment.seed();
        this.practice = practice;
        this.settings = settings;
        this.linker = new SuiteLinker(suite, assignment.rules(), launcher);
    }

    @Override
    public CompileTarget target() {
        Map<String, SolutionSpec> wanted = new LinkedHashMap<>();
        suite.model().types().forEach(type -> wanted.put(keyOf(type), SolutionSpec.named(type)));
        return new CompileTarget(
                suite.course().provided(), wanted, suite.tests().types());
    }

    @Override
    public boolean isPractice() {
        return practice;
    }

    @Override
    public Session open() {
        SuiteWorker worker = linker.worker();
        worker.endpoint().startAhead();
        return new Session() {
            @Override
            public List<ExerciseResult> judge(List<Assignment.Task> tasks, CompiledSubmission program) {
                Map<String, SolutionLookup> lookups = new TreeMap<>();
                suite.model()
                        .types()
                        .forEach(type -> lookups.put(
                                type, Objects.requireNonNull(program.solutions().get(keyOf(type)))));
                SubmissionRun run = new SubmissionRun(suite, program, lookups, linker, worker, settings);
                List<ExerciseResult> results = tasks.stream()
                        .map(task -> run.judge(
                                Objects.requireNonNull(exercises.get(task.id())),
                                new ExerciseScore(task, practice, settings.language()),
                                seed))
                        .toList();
                return settings.diagnoses()
                        ? results.stream().map(run::diagnose).toList()
                        : results;
            }

            @Override
            public void close() {
                worker.close();
            }
        };
    }

    /** No exercise's id has a space. */
    private static String keyOf(String type) {
        return "class " + type;
    }
}
