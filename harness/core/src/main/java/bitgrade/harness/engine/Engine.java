package bitgrade.harness.engine;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A way of judging exercises. Outside an engine, exercises, checks and solutions are known by id.
 *
 * <p>Every assignment that it is given holds only exercises of its own catalogue.
 */
public interface Engine {
    /** Its exercises with their checks, which do not depend on any student. */
    Catalogue catalogue();

    /** Does the work that is done once for an exercise, and tells of any that takes a while. */
    default void prepare(Assignment assignment, Consumer<String> progress) {}

    /** Some of the cases of each check of one exercise, by the check's id, for its author to read. */
    default Map<String, List<String>> sampleCases(Assignment assignment, Assignment.Task task) {
        return Map.of();
    }

    /** Throws if the model solution shows that the assignment cannot be graded, and tells what its author should know. */
    default void verify(Assignment assignment, Consumer<String> notices) {}

    /** What judges the submissions of one run. */
    Judge judge(Assignment assignment, JudgeSettings settings);

    /** What a kit needs of it, for an assignment under the practice seed. */
    KitParts kit(Assignment practice);

    /** Small changes to the model solution of one exercise, and what its checks make of each. */
    MutationTrial audit(Assignment assignment, Assignment.Task task, WorkerLauncher launcher);

    /** All that it was made from. */
    Provenance provenance();

    /**
     * What an engine's verdicts depend on, and so what a bundle must carry.
     *
     * @param classPath the jars or folders of the exercises that are installed
     * @param packs the user's own, each as a jar
     * @param suites the user's own, each as a zip
     */
    record Provenance(List<Path> classPath, List<byte[]> packs, List<byte[]> suites) {}
}
