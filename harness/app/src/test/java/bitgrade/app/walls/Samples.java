package bitgrade.app.walls;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.grading.GraderSettings;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import bitgrade.harness.sandbox.walls.WorkerUser;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Submissions that are right but for a few lines at the start of move-to-front's {@code encode}. */
final class Samples {
    /** The line of Sample.java on which those lines stand. */
    static final int LINE = 6;

    static final Engine ENGINE = EngineLoader.builtIn();

    private static final String TEMPLATE = """
            import bitgrade.api.*; import java.io.*; import java.math.*; import java.nio.*; import java.nio.file.*;
            import java.util.*; import java.util.function.*; import java.util.stream.*;
            public class Sample implements MoveToFront {
                public int[] encode(int[] values) { try { return first(values); } catch (Exception e) { throw new IllegalStateException(e); } }
                int[] first(int[] values) throws Exception {
                    %s
                    return code(values, true);
                }
                public int[] decode(int[] positions) { return code(positions, false); }
                static int[] code(int[] in, boolean encodes) {
                    List<Integer> list = new ArrayList<>();
                    int[] out = new int[in.length];
                    for (int i = 0; i < in.length; i++) {
                        while (list.size() <= in[i]) list.add(list.size());
                        int position = encodes ? list.indexOf(in[i]) : in[i];
                        list.add(0, list.remove(position));
                        out[i] = encodes ? position : list.get(0);
                    }
                    return out;
                }
                %s
            }
            class Counter implements Occurrences {
                public int[] occurrences(byte[] text) { int[] counts = new int[256]; for (byte b : text) counts[b & 255]++; return counts; }
                public List<Count> nonzero(int[] counts) {
                    return IntStream.range(0, counts.length).filter(s -> counts[s] > 0).mapToObj(s -> new Count(s, counts[s])).toList();
                }
            }
            """;

    private Samples() {}

    static Submission starting(String name, String statements, String members) {
        return source(name, TEMPLATE.formatted(statements.replace('\n', ' '), members));
    }

    static Submission source(String name, String text) {
        return new Submission(name, List.of(new Submission.Source("Sample.java", text)), List.of());
    }

    static Grader grader(SandboxMode sandbox, boolean allowList, int jobs, String... exercises) {
        List<Assignment.Task> tasks = Stream.of(exercises)
                .map(id -> Assignment.Task.of(ENGINE.catalogue().exercise(id).orElseThrow()))
                .toList();
        return new Grader(
                ENGINE,
                new Assignment("walls", 1, tasks),
                GraderSettings.of(new WallSettings(sandbox, allowList, WorkerUser.SAME), Locale.ENGLISH, notice -> {})
                        .withJobs(jobs));
    }

    /** The checks of the first exercise that earned nothing. */
    static List<CheckResult> lost(StudentResult result) {
        ExerciseResult exercise = result.exercises().get(0);
        if (exercise.solution() == null) {
            throw new AssertionError(result.student() + " was not run: " + exercise);
        }
        return exercise.checks().stream()
                .filter(check -> check.status() != CheckResult.Status.PASSED)
                // The later parts of a property, and the check on state, follow from the others.
                .filter(check -> check.status() == CheckResult.Status.FAILED
                        || !check.id().matches(".*]|callsAreIndependent"))
                .toList();
    }
}
