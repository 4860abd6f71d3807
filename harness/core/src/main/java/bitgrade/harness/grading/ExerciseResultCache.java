package bitgrade.harness.grading;

import bitgrade.harness.compile.CompiledSubmission;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.support.classfile.ClassGraph;
import bitgrade.harness.support.files.Digest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** Remembers each exercise's last result on one student's work, for as long as it holds. For one run's fingerprint. */
public final class ExerciseResultCache {
    private final Map<String, ExerciseResult> results = new HashMap<>();
    private final Map<String, String> hashes = new TreeMap<>();
    private final List<String> renewed = new ArrayList<>();

    public ExerciseResultCache() {}

    /** With earlier results, and the {@link #hashes} that came with them. */
    public ExerciseResultCache(List<ExerciseResult> earlier, Map<String, String> theirHashes) {
        earlier.forEach(result -> results.put(result.id(), result));
        hashes.putAll(theirHashes);
    }

    /** By exercise, of all the code that its result rests on. */
    public Map<String, String> hashes() {
        return new TreeMap<>(hashes);
    }

    /** The exercises that the last grading had to judge anew, in their order. */
    public List<String> renewed() {
        return List.copyOf(renewed);
    }

    /** For each task the result that still holds, or else a new one. */
    List<ExerciseResult> resultsOf(
            List<Assignment.Task> tasks,
            CompiledSubmission program,
            Function<List<Assignment.Task>, List<ExerciseResult>> judge) {
        ClassGraph graph = program.graph();
        List<Assignment.Task> due =
                tasks.stream().filter(task -> !holds(task.id(), program, graph)).toList();
        List<ExerciseResult> fresh = judge.apply(due);
        renewed.clear();
        for (ExerciseResult result : fresh) {
            ExerciseResult before = results.put(result.id(), result);
            if (before == null || result.ran() || !result.equals(before)) {
                renewed.add(result.id());
            }
            hashes.put(result.id(), hashOf(result, program, graph));
        }
        return tasks.stream()
                .map(task -> Objects.requireNonNull(results.get(task.id())))
                .toList();
    }

    /** With no solution to run, judging costs nothing. */
    private boolean holds(String id, CompiledSubmission program, ClassGraph graph) {
        ExerciseResult before = results.get(id);
        return before != null
                && before.ran()
                && before.compileErrors().isEmpty()
                && hashOf(before, program, graph).equals(hashes.get(id));
    }

    /** A test of a suite may use any class. Feedback quotes sources, whose comments may change while the classes do not. */
    private static String hashOf(ExerciseResult result, CompiledSubmission program, ClassGraph graph) {
        SolutionLookup own = program.solutions().get(result.id());
        Digest digest = new Digest().add(own != null ? own : new TreeMap<>(program.solutions()));
        Map<String, byte[]> classes = own instanceof SolutionLookup.Found found
                ? program.classesAmong(graph.neededBy(found.className()))
                : new TreeMap<>(program.classes());
        classes.forEach((name, file) -> {
            digest.add(name).bytes(file);
            if (result.status() != ExerciseResult.Status.PASSED) {
                digest.add(program.sources().get(name));
            }
        });
        return digest.hex();
    }
}
