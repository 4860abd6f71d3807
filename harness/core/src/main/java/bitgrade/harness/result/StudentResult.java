package bitgrade.harness.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One student's result.json.
 *
 * @param score the grade: the sum over the exercises, and then the adjustments
 * @param origin who handed it in and how, if it came from a course platform or a repository
 * @param notes what the student should know about the submission as a whole, such as a file that could not be read
 * @param unreadable whether something that was handed in could not be read, so that a person should look
 * @param fingerprint a hash of all that the verdicts depend on; a rerun keeps a result whose fingerprint still holds
 */
public record StudentResult(
        int format,
        String student,
        String assignment,
        long seed,
        double score,
        double maxScore,
        @Nullable Origin origin,
        List<Adjustment> adjustments,
        List<String> notes,
        boolean unreadable,
        List<ExerciseResult> exercises,
        Environment environment,
        @Nullable String fingerprint,
        Timing timing) {
    public static final int FORMAT = 1;

    /**
     * What graded the submission, and which walls stood around it.
     *
     * @param practice whether it was a kit's checker, on recorded cases; its score is then a practice score
     */
    public record Environment(String grader, int java, List<String> walls, boolean practice) {
        /** Of the instructor's own grader. */
        public Environment(String grader, int java, List<String> walls) {
            this(grader, java, walls, false);
        }
    }

    /**
     * All the clock times and dates of a result. Dates are in ISO 8601.
     *
     * @param millis how long grading took: the only part of a result that differs between two runs
     * @param submitted when the work was handed in; without an offset if the platform gives none
     * @param deadline this student's own, with any extension
     */
    public record Timing(
            long millis,
            @Nullable String submitted,
            @Nullable String deadline) {}

    /** A result as the judge leaves it: of no known origin, and not adjusted. */
    public static StudentResult judged(
            String student,
            String assignment,
            long seed,
            List<String> notes,
            boolean unreadable,
            List<ExerciseResult> exercises,
            Environment environment,
            long millis) {
        double score = sumOf(exercises);
        double maxScore = Points.round(
                exercises.stream().mapToDouble(ExerciseResult::maxScore).sum());
        return new StudentResult(
                FORMAT,
                student,
                assignment,
                seed,
                score,
                maxScore,
                null,
                List.of(),
                notes,
                unreadable,
                exercises,
                environment,
                null,
                new Timing(millis, null, null));
    }

    public StudentResult withOrigin(@Nullable Origin from, @Nullable String submitted) {
        return new StudentResult(
                format,
                student,
                assignment,
                seed,
                score,
                maxScore,
                from,
                adjustments,
                notes,
                unreadable,
                exercises,
                environment,
                fingerprint,
                new Timing(timing.millis, submitted, timing.deadline));
    }

    public StudentResult withFingerprint(String hash) {
        return new StudentResult(
                format,
                student,
                assignment,
                seed,
                score,
                maxScore,
                origin,
                adjustments,
                notes,
                unreadable,
                exercises,
                environment,
                hash,
                timing);
    }

    /** The result with these adjustments in place of any others. The score stays between 0 and the maximum. */
    public StudentResult withAdjustments(List<Adjustment> applied, @Nullable String deadline) {
        double adjusted =
                earned() + applied.stream().mapToDouble(Adjustment::points).sum();
        return new StudentResult(
                format,
                student,
                assignment,
                seed,
                Points.round(Math.max(0, Math.min(maxScore, adjusted))),
                maxScore,
                origin,
                applied,
                notes,
                unreadable,
                exercises,
                environment,
                fingerprint,
                new Timing(timing.millis, timing.submitted, deadline));
    }

    /** The sum over the exercises, before any adjustment. */
    public double earned() {
        return sumOf(exercises);
    }

    private static double sumOf(List<ExerciseResult> exercises) {
        return Points.round(
                exercises.stream().mapToDouble(ExerciseResult::score).sum());
    }

    public boolean fullMarks() {
        return exercises.stream().allMatch(exercise -> exercise.status() == ExerciseResult.Status.PASSED);
    }
}
