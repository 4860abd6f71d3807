package bitgrade.harness.grading;

import bitgrade.harness.compile.CompiledSubmission;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.Listing;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.submission.Submission;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Remembers each exercise's last result on one student's work, for as long as it holds. For one grader. */
public final class ExerciseResultCache {
    private final Map<String, CachedResult> last = new HashMap<>();
    private final List<String> renewed = new ArrayList<>();

    /** A result with the program that it rests on. */
    private record CachedResult(ExerciseResult result, CompiledSubmission program) {}

    /** The exercises that the last grading had to judge anew, in their order. */
    public List<String> renewed() {
        return List.copyOf(renewed);
    }

    /** For each task the result that still holds, or else a new one. */
    List<ExerciseResult> resultsOf(
            List<Assignment.Task> tasks,
            CompiledSubmission program,
            Function<List<Assignment.Task>, List<ExerciseResult>> judge) {
        renewed.clear();
        List<Assignment.Task> due = tasks.stream()
                .filter(task -> !last.containsKey(task.id()) || !holds(last.get(task.id()), program))
                .toList();
        List<ExerciseResult> fresh = judge.apply(due);
        List<ExerciseResult> results = new ArrayList<>();
        for (Assignment.Task task : tasks) {
            CachedResult before = last.get(task.id());
            boolean holds = !due.contains(task);
            ExerciseResult result = holds ? Objects.requireNonNull(before).result : fresh.get(due.indexOf(task));
            if (!holds && (result.ran() || before == null || !result.equals(before.result))) {
                renewed.add(task.id());
            }
            last.put(task.id(), new CachedResult(result, program));
            results.add(result);
        }
        return List.copyOf(results);
    }

    /** With no solution to run, judging costs nothing. A comment in a quoted source may change while the classes do not. */
    private static boolean holds(CachedResult before, CompiledSubmission program) {
        String id = before.result.id();
        return program.solutions().get(id) instanceof SolutionLookup.Found found
                && found.equals(before.program.solutions().get(id))
                && neededBy(found, program).equals(neededBy(found, before.program))
                && before.result.compileErrors().isEmpty()
                && program.sources().values().containsAll(quotedBy(before));
    }

    private static Map<String, ByteBuffer> neededBy(SolutionLookup.Found solution, CompiledSubmission program) {
        Map<String, ByteBuffer> needed = new HashMap<>();
        program.classesNeededBy(solution.className()).forEach((name, file) -> needed.put(name, ByteBuffer.wrap(file)));
        return needed;
    }

    private static List<Submission.Source> quotedBy(CachedResult entry) {
        Set<String> paths = entry.result.checks().stream()
                .map(CheckResult::counterexample)
                .filter(Objects::nonNull)
                .flatMap(example -> Stream.concat(
                        example.frames().stream().map(Counterexample.Frame::file),
                        example.listings().stream().map(Listing::file)))
                .collect(Collectors.toCollection(HashSet::new));
        entry.result.suspects().forEach(suspect -> paths.add(suspect.file()));
        return entry.program.sources().values().stream()
                .filter(source -> paths.contains(source.path()))
                .toList();
    }
}
