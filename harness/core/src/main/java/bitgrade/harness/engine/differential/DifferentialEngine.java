package bitgrade.harness.engine.differential;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.Judge;
import bitgrade.harness.engine.JudgeSettings;
import bitgrade.harness.engine.KitParts;
import bitgrade.harness.engine.MutationTrial;
import bitgrade.harness.engine.differential.audit.ReferenceMutants;
import bitgrade.harness.engine.differential.caution.ExerciseTrial;
import bitgrade.harness.engine.differential.exercise.ProvidedCode;
import bitgrade.harness.engine.differential.kit.DifferentialKit;
import bitgrade.harness.engine.differential.kit.RecordedPack;
import bitgrade.harness.engine.differential.pack.OwnPack;
import bitgrade.harness.engine.differential.pack.PackLoader;
import bitgrade.harness.engine.differential.recording.Recording;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.model.exercise.ExerciseSet;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.concurrent.LargeStackThreads;
import bitgrade.harness.support.concurrent.Lazy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Compares a solution with the reference of its exercise, on cases that the exercise's checks generate. */
public final class DifferentialEngine implements Engine {
    private final List<Pack> packs;
    private final Catalogue catalogue;
    private final Map<String, DeclaredExercise> exercises = new LinkedHashMap<>();
    private final Optional<Function<String, Recording>> recordings;

    /** What students compile against: the interfaces of all the exercises, as one class may solve several assignments. */
    private final Lazy<ProvidedCode> api = new Lazy<>(() -> ProvidedCode.of(
            exercises.values().stream().map(DeclaredExercise::declaration).toList()));

    private DifferentialEngine(List<Pack> packs, Optional<Function<String, Recording>> recordings) {
        this.packs = packs;
        this.recordings = recordings;
        this.catalogue = new Catalogue(packs.stream().map(this::declare).toList());
    }

    /** An engine that runs the references of these packs. */
    public static DifferentialEngine of(List<Pack> packs) {
        return new DifferentialEngine(packs, Optional.empty());
    }

    /** The engine of a kit's checker, which has recordings in place of references. */
    public static DifferentialEngine of(RecordedPack pack) {
        return new DifferentialEngine(List.of(pack), Optional.of(pack::recording));
    }

    @Override
    public Catalogue catalogue() {
        return catalogue;
    }

    @Override
    public void prepare(Assignment assignment, Consumer<String> progress) {
        List<DeclaredExercise> automatic = ownTasks(assignment).stream()
                .map(this::exerciseOf)
                .filter(DeclaredExercise::hasAutomaticChecks)
                .toList();
        for (DeclaredExercise exercise : automatic) {
            LargeStackThreads.call(() -> exercise.inputs(() -> progress.accept("Searching for the inputs of "
                    + exercise.id() + " (" + (automatic.indexOf(exercise) + 1) + " of " + automatic.size() + ").")));
        }
    }

    @Override
    public void verify(Assignment assignment, Consumer<String> notices) {
        ownTasks(assignment)
                .forEach(task -> LargeStackThreads.call(
                                () -> new ExerciseTrial(exerciseOf(task), task, assignment.seed()).cautions())
                        .forEach(notices));
    }

    @Override
    public Map<String, List<String>> sampleCases(Assignment assignment, Assignment.Task task) {
        return ownTasks(assignment).contains(task)
                ? LargeStackThreads.call(() -> new ExerciseTrial(exerciseOf(task), task, assignment.seed()).samples())
                : Map.of();
    }

    /** The built-in exercises have their own tests. */
    private List<Assignment.Task> ownTasks(Assignment assignment) {
        Set<String> own = packs.stream()
                .filter(OwnPack.class::isInstance)
                .flatMap(pack -> pack.exercises().stream())
                .map(Exercise::id)
                .collect(Collectors.toSet());
        return assignment.tasks().stream()
                .filter(task -> own.contains(task.id()))
                .toList();
    }

    @Override
    public Judge judge(Assignment assignment, JudgeSettings settings) {
        return new DifferentialJudge(exercisesOf(assignment), assignment.seed(), api.get(), recordings, settings);
    }

    @Override
    public KitParts kit(Assignment practice) {
        List<Exercise> secret =
                exercises.values().stream().map(DeclaredExercise::declaration).toList();
        return new DifferentialKit(exercisesOf(practice), practice.seed(), api.get(), secret);
    }

    @Override
    public MutationTrial audit(Assignment assignment, Assignment.Task task, WorkerLauncher launcher) {
        return new ReferenceMutants(exerciseOf(task), task, assignment.seed(), api.get(), launcher);
    }

    @Override
    public Provenance provenance() {
        return new Provenance(
                packs.stream()
                        .map(pack -> ClassFiles.locationOf(pack.getClass()))
                        .distinct()
                        .toList(),
                PackLoader.jars(packs),
                List.of());
    }

    private ExerciseSet declare(Pack pack) {
        List<DeclaredExercise> declared =
                pack.exercises().stream().map(DeclaredExercise::new).toList();
        declared.forEach(exercise -> exercises.put(exercise.id(), exercise));
        return new ExerciseSet(pack.name(), pack instanceof OwnPack, List.copyOf(declared));
    }

    private Map<Assignment.Task, DeclaredExercise> exercisesOf(Assignment assignment) {
        Map<Assignment.Task, DeclaredExercise> chosen = new LinkedHashMap<>();
        assignment.tasks().forEach(task -> chosen.put(task, exerciseOf(task)));
        return chosen;
    }

    private DeclaredExercise exerciseOf(Assignment.Task task) {
        return Objects.requireNonNull(exercises.get(task.id()));
    }
}
