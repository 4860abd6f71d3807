package bitgrade.harness.grader;

import bitgrade.harness.compile.Lookup;
import bitgrade.harness.compile.Program;
import bitgrade.harness.compile.bytecode.ClassInfo;
import bitgrade.harness.compile.bytecode.Hierarchy;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.Counterexample;
import bitgrade.harness.result.ExerciseResult;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Remembers each exercise's last verdict on one student's work, for as long as it holds. For one grader. */
public final class Verdicts {
    private final Map<String, Verdict> last = new HashMap<>();
    private final List<String> renewed = new ArrayList<>();

    /**
     * A result with all that it rests on.
     *
     * @param quoted the sources whose lines it shows; a comment there may change while the classes do not
     */
    private record Verdict(ExerciseResult result, Map<String, ByteBuffer> classes, List<Submission.Source> quoted) {}

    /** The exercises that the last grading had to judge anew, in their order. */
    public List<String> renewed() {
        return List.copyOf(renewed);
    }

    Round round(Submission submission, Program program) {
        renewed.clear();
        return new Round(submission, program);
    }

    /** One grading. */
    final class Round {
        private final Submission submission;
        private final Map<String, byte[]> classes;
        private final Hierarchy hierarchy;

        private Round(Submission submission, Program program) {
            this.submission = submission;
            this.classes = program.classes();
            this.hierarchy = new Hierarchy(classes.values().stream()
                    .flatMap(bytes -> ClassInfo.read("", bytes).stream())
                    .toList());
        }

        /** The verdict that still holds, or else a new one. With no solution to run, judging costs nothing. */
        ExerciseResult on(String exercise, Lookup lookup, Supplier<ExerciseResult> judge) {
            String solution = lookup instanceof Lookup.Found found ? found.className() : null;
            Map<String, ByteBuffer> needed = solution == null ? Map.of() : neededBy(solution);
            Verdict before = last.get(exercise);
            if (before != null
                    && solution != null
                    && solution.equals(before.result.solution())
                    && needed.equals(before.classes)
                    && submission.sources().containsAll(before.quoted)) {
                return before.result;
            }
            ExerciseResult result = judge.get();
            last.put(exercise, new Verdict(result, needed, quotedBy(result)));
            if (solution != null || before == null || !result.equals(before.result)) {
                renewed.add(exercise);
            }
            return result;
        }

        private Map<String, ByteBuffer> neededBy(String solution) {
            return hierarchy.neededBy(solution).stream()
                    .filter(classes::containsKey)
                    .collect(Collectors.toMap(
                            name -> name, name -> ByteBuffer.wrap(Objects.requireNonNull(classes.get(name)))));
        }

        private List<Submission.Source> quotedBy(ExerciseResult result) {
            Set<String> paths = result.checks().stream()
                    .map(check -> check.counterexample())
                    .filter(Objects::nonNull)
                    .flatMap(example -> example.frames().stream())
                    .map(Counterexample.Frame::file)
                    .collect(Collectors.toCollection(HashSet::new));
            result.compileErrors().forEach(error -> paths.add(error.file()));
            return submission.sources().stream()
                    .filter(source -> paths.contains(source.path()))
                    .toList();
        }
    }
}
