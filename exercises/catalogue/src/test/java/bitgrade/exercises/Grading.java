package bitgrade.exercises;

import bitgrade.authoring.Exercise;
import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.classes.ClassFiles;
import bitgrade.harness.compile.Lookup;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.judge.Judge;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.sandbox.Launcher;
import bitgrade.harness.sandbox.SandboxMode;
import bitgrade.harness.sandbox.Worker;
import bitgrade.harness.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Grades compiled samples of one exercise in a real worker, behind the allow-list. */
final class Grading implements AutoCloseable {
    static final Catalogue CATALOGUE = Catalogue.installed();

    /** Run with -Dseed=N to try the checks under another seed. */
    private static final long SEED = Long.getLong("seed", Assignment.DEFAULT_SEED);

    private final Assignment.Task task;
    private final Instrumenter instrumenter;
    private final Judge judge;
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

    ExerciseResult grade(Class<?> solution) {
        // A nested sample mentions its test class, and through that all of JUnit.
        return grade(
                ClassFiles.closure(List.of(solution), name -> name.matches("bitgrade\\.(exercises|reference)\\..*")),
                solution.getName());
    }

    ExerciseResult grade(Map<String, byte[]> classes, String solution) {
        try (Worker worker = new Worker(launcher, instrumenter.instrument(classes, true))) {
            return judge.judge(task, new Lookup.Found(solution), worker);
        }
    }

    @Override
    public void close() {
        launcher.close();
    }
}
