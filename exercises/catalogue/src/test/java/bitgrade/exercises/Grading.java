package bitgrade.exercises;

import bitgrade.authoring.Exercise;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.engine.differential.checks.ExerciseJudge;
import bitgrade.harness.engine.differential.checks.Recorder;
import bitgrade.harness.engine.differential.oracle.RecordedOracle;
import bitgrade.harness.engine.differential.oracle.ReferenceOracle;
import bitgrade.harness.engine.differential.pack.PackLoader;
import bitgrade.harness.engine.differential.recording.Recording;
import bitgrade.harness.engine.differential.recording.RecordingFormat;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.sandbox.LocalEndpoint;
import bitgrade.harness.sandbox.WorkerEndpoint;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.text.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Grades compiled samples of one exercise behind the allow-list. */
final class Grading implements AutoCloseable {
    private static final List<Exercise> EXERCISES = PackLoader.installed().stream()
            .flatMap(pack -> pack.exercises().stream())
            .toList();

    private static final Map<String, byte[]> API =
            ClassFiles.closure(EXERCISES.stream().map(Exercise::api).toList());

    /** Run with -Dseed=N to try the checks under another seed. */
    private static final long SEED = Long.getLong("seed", Assignment.DEFAULT_SEED);

    private final DeclaredExercise exercise;
    private final Assignment.Task task;
    private final Instrumenter instrumenter;
    private final ExerciseJudge judge;
    private ExerciseJudge practice;
    private final WorkerLauncher launcher = WorkerLauncher.withoutSandbox();

    Grading(Exercise declaration) {
        this(declaration, SEED);
    }

    Grading(Exercise declaration, long seed) {
        exercise = new DeclaredExercise(declaration);
        task = Assignment.Task.of(exercise);
        instrumenter = new Instrumenter(API, Set.copyOf(declaration.barred()));
        judge = new ExerciseJudge(
                exercise, task, ReferenceOracle.forGrading(declaration, instrumenter), seed, Locale.ENGLISH);
    }

    static Exercise exercise(String id) {
        return EXERCISES.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    Assignment.Task task() {
        return task;
    }

    Messages messages() {
        return Messages.ofExercise(
                exercise.declaration().api(), exercise.declaration().checks(), Locale.ENGLISH);
    }

    /** In a real worker. */
    ExerciseResult grade(Class<?> solution) {
        try (WorkerEndpoint worker =
                new WorkerEndpoint(launcher).load(instrumenter.instrument(classFiles(solution), true))) {
            return judge.judge(new SolutionLookup.Found(solution.getName()), new ExerciseJudge.Candidate(worker));
        }
    }

    /** Metered and guarded alike, but in this JVM, which spares a process for each of hundreds of samples. */
    ExerciseResult gradeHere(Map<String, byte[]> classes, String solution) {
        return gradeHere(judge, classes, solution);
    }

    /** As a kit's checker would, from the bytes of a recording. */
    ExerciseResult practise(Class<?> solution) {
        if (practice == null) {
            Recording made = Recorder.record(exercise, task, Assignment.DEFAULT_PRACTICE_SEED, instrumenter);
            Recording read = new Recording(
                    RecordingFormat.readScripts(RecordingFormat.writeScripts(made.scripts())),
                    () -> RecordingFormat.readDetails(
                            RecordingFormat.writeDetails(made.details().get())));
            practice = new ExerciseJudge(
                    exercise, task, new RecordedOracle(read), Assignment.DEFAULT_PRACTICE_SEED, Locale.ENGLISH);
        }
        return gradeHere(practice, classFiles(solution), solution.getName());
    }

    private ExerciseResult gradeHere(ExerciseJudge by, Map<String, byte[]> classes, String solution) {
        return by.judge(
                new SolutionLookup.Found(solution),
                new ExerciseJudge.Candidate(new LocalEndpoint(instrumenter.instrument(classes, true))));
    }

    ExerciseResult gradeHere(Class<?> solution) {
        return gradeHere(classFiles(solution), solution.getName());
    }

    /** A nested sample mentions its test class, and through that all of JUnit. */
    private static Map<String, byte[]> classFiles(Class<?> solution) {
        return ClassFiles.closure(List.of(solution), name -> name.matches("bitgrade\\.(exercises|reference)\\..*"));
    }

    @Override
    public void close() {
        launcher.close();
    }
}
