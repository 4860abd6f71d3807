package bitgrade.harness.engine.suite;

import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.ExerciseSources;
import bitgrade.harness.engine.Judge;
import bitgrade.harness.engine.JudgeSettings;
import bitgrade.harness.engine.KitParts;
import bitgrade.harness.engine.MutationTrial;
import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.engine.suite.definition.Suite;
import bitgrade.harness.engine.suite.definition.TestClass;
import bitgrade.harness.engine.suite.kit.StoredSuite;
import bitgrade.harness.engine.suite.kit.SuiteKit;
import bitgrade.harness.engine.suite.link.SuiteLinker;
import bitgrade.harness.engine.suite.project.SuiteProject;
import bitgrade.harness.engine.suite.proof.ModelMutants;
import bitgrade.harness.engine.suite.proof.SuiteProof;
import bitgrade.harness.engine.suite.proof.SuiteProver;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.exercise.ExerciseIds;
import bitgrade.harness.model.exercise.ExerciseSet;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Grades with one JUnit project. Each of its top-level classes of tests is an exercise, and each test a check. */
public final class SuiteEngine implements Engine {
    private static final int LISTED_AT_MOST = 20;

    private final Suite suite;
    private final Map<String, SuiteExercise> exercises = new LinkedHashMap<>();

    /** Null in a kit, which has no model solution. */
    private final @Nullable SuiteProof proof;

    private final WallSettings walls;

    private SuiteEngine(Suite suite, List<String> ids, @Nullable SuiteProof proof, WallSettings walls) {
        this.suite = suite;
        this.proof = proof;
        this.walls = walls;
        for (int i = 0; i < ids.size(); i++) {
            exercises.put(
                    ids.get(i),
                    new SuiteExercise(ids.get(i), suite, suite.classes().get(i)));
        }
    }

    /** Reads a project and proves it, behind the walls that students will have. Its ids are added to those taken. */
    public static SuiteEngine load(Path place, ExerciseSources sources, Set<String> taken) {
        sources.rules().requireJdk();
        try (WorkerLauncher launcher = new WorkerLauncher(sources.walls(), false, notice -> {});
                JavacPool javac = JavacPool.warm(1)) {
            SuiteProof proof = prove(place, sources, javac, launcher);
            javac.handOver();
            List<String> ids = proof.suite().classes().stream()
                    .map(each -> ExerciseIds.free(BinaryNames.simple(each.className()), taken))
                    .toList();
            return new SuiteEngine(proof.suite(), ids, proof, sources.walls());
        }
    }

    /** Those in the running jar, which must be a kit's checker. */
    public static List<SuiteEngine> ofKit() {
        return StoredSuite.installed().stream()
                .map(stored -> new SuiteEngine(stored.suite(), stored.ids(), null, WallSettings.of(SandboxMode.OFF)))
                .toList();
    }

    private static SuiteProof prove(Path place, ExerciseSources sources, JavacPool javac, WorkerLauncher launcher) {
        try {
            return SuiteProver.prove(SuiteProject.read(place, sources.foreign()), sources.rules(), javac, launcher);
        } catch (UserError e) {
            throw new UserError("The suite " + place + " cannot be used. " + e.getMessage(), e);
        }
    }

    @Override
    public Catalogue catalogue() {
        return new Catalogue(List.of(new ExerciseSet(suite.name(), true, List.copyOf(exercises.values()))));
    }

    @Override
    public void verify(Assignment assignment, Consumer<String> notices) {
        if (proof == null) {
            return;
        }
        Map<String, String> faults = proof.faultsUnder(assignment.seed(), assignment.rules(), walls);
        List<String> faulty = named(
                assignment, test -> faults.containsKey(test.uniqueId()), test -> ": " + faults.get(test.uniqueId()));
        if (!faulty.isEmpty()) {
            throw new UserError("The model solution of " + suite.name()
                    + " does not pass these tests, so nothing was graded. Mend them, or name them under"
                    + " \"leaveOut\" in an assignment file.\n" + listed(faulty, "\n"));
        }
        Set<String> classes = assignment.tasks().stream()
                .map(task -> exerciseOf(task).testClass().className())
                .collect(Collectors.toSet());
        Set<String> all = suite.classes().stream().map(TestClass::className).collect(Collectors.toSet());
        Map<Boolean, List<String>> uncounted = proof.uncounted().stream()
                .filter(test -> classes.contains(test.testClass()) || !all.contains(test.testClass()))
                .collect(Collectors.partitioningBy(
                        SuiteProof.Uncounted::disabled,
                        Collectors.mapping(
                                test -> BinaryNames.simple(test.testClass()) + "." + test.name(),
                                Collectors.toList())));
        tell(
                notices,
                "Disabled, and not counted"
                        + (assignment.rules().runDisabled() ? "" : " unless an assignment file sets \"runDisabled\""),
                uncounted.getOrDefault(true, List.of()));
        tell(notices, "Aborted on the model solution, and not counted", uncounted.getOrDefault(false, List.of()));
        proof.caveats()
                .forEach((caveat, tests) -> tell(
                        notices, caveat.text, named(assignment, test -> tests.contains(test.uniqueId()), test -> "")));
    }

    @Override
    public Judge judge(Assignment assignment, JudgeSettings settings) {
        return new SuiteJudge(suite, exercises, assignment, proof == null, settings);
    }

    @Override
    public KitParts kit(Assignment practice) {
        verify(practice, notice -> {});
        Map<String, TestClass> classes = new LinkedHashMap<>();
        practice.tasks().forEach(task -> classes.put(task.id(), exerciseOf(task).testClass()));
        return new SuiteKit(
                Objects.requireNonNull(proof),
                classes,
                testsOf(practice, Assignment.Task::practised),
                practice.rules());
    }

    /** A class that several exercises need is mutated under the one that needs it most. */
    @Override
    public MutationTrial audit(Assignment assignment, Assignment.Task task, WorkerLauncher launcher) {
        SuiteProof proved = Objects.requireNonNull(proof);
        Set<String> mutated = proved.build().model().keySet().stream()
                .map(BinaryNames::topLevel)
                .filter(type -> assignment.tasks().stream()
                        .filter(each -> proved.build()
                                .reaches(exerciseOf(each).testClass().needs(), type))
                        .min(Comparator.comparing(each ->
                                !exerciseOf(each).testClass().needs().get(0).equals(type)))
                        .equals(Optional.of(task)))
                .collect(Collectors.toSet());
        return new ModelMutants(
                proved,
                mutated,
                testsOf(assignment, Assignment.Task::checks),
                testsOf(assignment, Assignment.Task::practised),
                assignment.seed(),
                new SuiteLinker(suite, assignment.rules(), launcher));
    }

    @Override
    public Provenance provenance() {
        return new Provenance(
                List.of(),
                List.of(),
                proof == null ? List.of() : List.of(proof.build().project().zip()));
    }

    private List<ProvenTest> testsOf(Assignment assignment, Function<Assignment.Task, List<CheckDescriptor>> checks) {
        return assignment.tasks().stream()
                .flatMap(task -> checks.apply(task).stream().map(exerciseOf(task)::testOf))
                .toList();
    }

    private List<String> named(
            Assignment assignment, Predicate<ProvenTest> wanted, Function<ProvenTest, String> remark) {
        return assignment.tasks().stream()
                .flatMap(task -> task.checks().stream()
                        .map(exerciseOf(task)::testOf)
                        .filter(wanted)
                        .map(test ->
                                BinaryNames.simple(exerciseOf(task).testClass().className()) + "." + test.id()
                                        + remark.apply(test)))
                .toList();
    }

    private static void tell(Consumer<String> notices, String what, List<String> tests) {
        if (!tests.isEmpty()) {
            notices.accept(what + ": " + listed(tests.stream().distinct().toList(), ", ") + ".");
        }
    }

    private static String listed(List<String> items, String separator) {
        String more =
                items.size() > LISTED_AT_MOST ? separator + "and " + (items.size() - LISTED_AT_MOST) + " more" : "";
        return items.stream().limit(LISTED_AT_MOST).collect(Collectors.joining(separator)) + more;
    }

    private SuiteExercise exerciseOf(Assignment.Task task) {
        return Objects.requireNonNull(exercises.get(task.id()));
    }
}
