package bitgrade.exercises;

import bitgrade.authoring.Exercise;
import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.classes.ClassFiles;
import bitgrade.harness.compile.Lookup;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.judge.Judge;
import bitgrade.harness.judge.Recorder;
import bitgrade.harness.kit.CheckerJar;
import bitgrade.harness.recording.RecordedPack;
import bitgrade.harness.recording.Recording;
import bitgrade.harness.recording.RecordingFormat;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.sandbox.Launcher;
import bitgrade.harness.sandbox.LocalEndpoint;
import bitgrade.harness.sandbox.SandboxMode;
import bitgrade.harness.sandbox.Worker;
import bitgrade.harness.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Grades compiled samples of one exercise behind the allow-list. */
final class Grading implements AutoCloseable {
    static final Catalogue CATALOGUE = Catalogue.installed();

    /** Run with -Dseed=N to try the checks under another seed. */
    private static final long SEED = Long.getLong("seed", Assignment.DEFAULT_SEED);

    private final Assignment.Task task;
    private final Instrumenter instrumenter;
    private final Judge judge;
    private Judge practice;
    private final Launcher launcher = new Launcher(SandboxMode.OFF, notice -> {});

    Grading(Exercise exercise) {
        task = Assignment.Task.of(exercise);
        instrumenter = new Instrumenter(CATALOGUE.apiClasses(), Set.copyOf(exercise.barred()));
        judge = new Judge(instrumenter, SEED, Locale.ENGLISH);
    }

    List<Check> checks() {
        return task.checks();
    }

    Texts texts() {
        return Texts.beside(task.exercise().checks(), Locale.ENGLISH);
    }

    /** In a real worker. */
    ExerciseResult grade(Class<?> solution) {
        try (Worker worker = new Worker(launcher).load(instrumenter.instrument(classFiles(solution), true))) {
            return judge.judge(task, new Lookup.Found(solution.getName()), new Judge.Candidate(worker));
        }
    }

    /** Metered and guarded alike, but in this JVM, which spares a process for each of hundreds of samples. */
    ExerciseResult gradeHere(Map<String, byte[]> classes, String solution) {
        return gradeHere(judge, classes, solution);
    }

    /** As a kit's checker would, from the bytes of a recording. */
    ExerciseResult practise(Class<?> solution) {
        if (practice == null) {
            Recording made = Recorder.record(task, CheckerJar.DEFAULT_PRACTICE_SEED, instrumenter);
            Recording read = new Recording(
                    RecordingFormat.readScripts(RecordingFormat.writeScripts(made.scripts())),
                    () -> RecordingFormat.readDetails(
                            RecordingFormat.writeDetails(made.details().get())));
            practice = new Judge(
                    new OneRecording("sample", List.of(task.exercise()), read),
                    CheckerJar.DEFAULT_PRACTICE_SEED,
                    Locale.ENGLISH);
        }
        return gradeHere(practice, classFiles(solution), solution.getName());
    }

    private record OneRecording(String name, List<Exercise> exercises, Recording only) implements RecordedPack {
        @Override
        public Recording recording(String exerciseId) {
            return only;
        }
    }

    private ExerciseResult gradeHere(Judge by, Map<String, byte[]> classes, String solution) {
        return by.judge(
                task,
                new Lookup.Found(solution),
                new Judge.Candidate(new LocalEndpoint(instrumenter.instrument(classes, true))));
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
