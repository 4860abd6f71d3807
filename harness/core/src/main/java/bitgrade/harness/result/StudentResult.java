package bitgrade.harness.result;

import java.util.List;

/**
 * One student's result.json.
 *
 * @param notes what the student should know about the submission as a whole, such as a file that could not be read
 */
public record StudentResult(
        int format,
        String student,
        String assignment,
        long seed,
        double score,
        double maxScore,
        List<String> notes,
        List<ExerciseResult> exercises,
        Environment environment,
        Timing timing) {
    public static final int FORMAT = 1;

    /** What graded the submission, and which walls stood around it. */
    public record Environment(String grader, int java, List<String> walls) {}

    /** The only part of a result that differs between two runs. */
    public record Timing(long millis) {}

    public boolean fullMarks() {
        return exercises.stream().allMatch(exercise -> exercise.status() == ExerciseResult.Status.PASSED);
    }
}
