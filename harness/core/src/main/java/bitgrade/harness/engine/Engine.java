package bitgrade.harness.engine;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import java.nio.file.Path;
import java.util.List;

/**
 * A way of judging exercises. Outside an engine, exercises, checks and solutions are known by id.
 *
 * <p>Every assignment that it is given holds only exercises of its own catalogue.
 */
public interface Engine {
    /** Its exercises with their checks, which do not depend on any student. */
    Catalogue catalogue();

    /** What judges the submissions of one run. */
    Judge judge(Assignment assignment, JudgeSettings settings);

    /** What a kit needs of it, for an assignment under the practice seed. */
    KitParts kit(Assignment practice);

    /** Small changes to the model solution of one exercise, and what its checks make of each. */
    MutationTrial audit(Assignment.Task task, long seed, WorkerLauncher launcher);

    /** All that it was made from. */
    Provenance provenance();

    /**
     * What an engine's verdicts depend on, and so what a bundle must carry.
     *
     * @param classPath the jars or folders of the exercises that are installed
     * @param packs the user's own, each as a jar
     */
    record Provenance(List<Path> classPath, List<byte[]> packs) {}
}
