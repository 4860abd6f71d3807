package bitgrade.harness.model.result;

import bitgrade.harness.model.submission.Handin;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.model.submission.Remarks;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.model.submission.SkippedFile;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One student's result.json.
 *
 * @param score the grade: the sum over the exercises, and then the adjustments
 * @param origin who handed it in and how, if it came from a course platform or a repository
 * @param notes what the student should know about the submission as a whole, such as a file that could not be read
 * @param unreadable whether something that was handed in could not be read
 * @param review why a person should look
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
        List<SkippedFile> leftOut,
        boolean unreadable,
        List<Review> review,
        List<ExerciseResult> exercises,
        Environment environment,
        @Nullable String fingerprint,
        Timing timing) {
    public static final int FORMAT = 1;

    /** A result that an earlier version wrote has neither list. */
    public StudentResult {
        leftOut = Objects.requireNonNullElse(leftOut, List.of());
        review = Objects.requireNonNullElseGet(review, () -> ImpliedReviews.of(unreadable, notes, exercises));
    }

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
     * @param due the student's own due date on the platform, in the same form
     * @param deadline the one that lateness was judged by, with any extension
     */
    public record Timing(
            long millis,
            @Nullable String submitted,
            @Nullable String due,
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
        return new StudentResult(
                FORMAT,
                student,
                assignment,
                seed,
                sumOf(exercises),
                Points.round(
                        exercises.stream().mapToDouble(ExerciseResult::maxScore).sum()),
                null,
                List.of(),
                notes,
                List.of(),
                unreadable,
                ImpliedReviews.of(unreadable, notes, exercises),
                exercises,
                environment,
                null,
                new Timing(millis, null, null, null));
    }

    /** The result with these remarks after its own. */
    public StudentResult withRemarks(Remarks more) {
        return changed(copy -> copy.remarks = copy.remarks.and(more));
    }

    public Handin handin() {
        Review draft =
                review.stream().filter(StudentResult::isDraft).findFirst().orElse(null);
        return new Handin(student, origin, timing.submitted, timing.due, draft);
    }

    /** The result with these facts in place of all that a platform told before. */
    public StudentResult withHandin(Handin handin) {
        Stream<Review> others = review.stream().filter(reason -> !isDraft(reason));
        return changed(copy -> {
            copy.origin = handin.origin();
            copy.timing = new Timing(timing.millis, handin.submitted(), handin.due(), timing.deadline);
            copy.remarks = new Remarks(
                    notes,
                    leftOut,
                    Stream.concat(others, Stream.ofNullable(handin.draft())).toList());
        });
    }

    public StudentResult withFingerprint(String hash) {
        return changed(copy -> copy.fingerprint = hash);
    }

    /** The result with other details about the same exercises. The scores stay. */
    public StudentResult withExercises(List<ExerciseResult> same) {
        return changed(copy -> copy.exercises = same);
    }

    /** The result with these adjustments in place of any others. The score stays between 0 and the maximum. */
    public StudentResult withAdjustments(List<Adjustment> applied, @Nullable String deadline) {
        double adjusted =
                earned() + applied.stream().mapToDouble(Adjustment::points).sum();
        return changed(copy -> {
            copy.score = Points.round(Math.max(0, Math.min(maxScore, adjusted)));
            copy.adjustments = applied;
            copy.timing = new Timing(timing.millis, timing.submitted, timing.due, deadline);
        });
    }

    /** The sum over the exercises, before any adjustment. */
    public double earned() {
        return sumOf(exercises);
    }

    public boolean fullMarks() {
        return exercises.stream().allMatch(exercise -> exercise.status() == ExerciseResult.Status.PASSED);
    }

    /** The kinds of {@link #review}, each once and as result.json spells them. */
    public List<String> reviewWords() {
        return review.stream().map(reason -> reason.kind().word()).distinct().toList();
    }

    private static boolean isDraft(Review reason) {
        return reason.kind() == Review.Kind.DRAFT;
    }

    private static double sumOf(List<ExerciseResult> exercises) {
        return Points.round(
                exercises.stream().mapToDouble(ExerciseResult::score).sum());
    }

    private StudentResult changed(Consumer<Copy> change) {
        Copy copy = new Copy(this);
        change.accept(copy);
        return new StudentResult(
                format,
                student,
                assignment,
                seed,
                copy.score,
                maxScore,
                copy.origin,
                copy.adjustments,
                copy.remarks.notes(),
                copy.remarks.leftOut(),
                unreadable,
                copy.remarks.review(),
                copy.exercises,
                environment,
                copy.fingerprint,
                copy.timing);
    }

    /** The parts that can change after the judging. */
    private static final class Copy {
        double score;

        @Nullable
        Origin origin;

        List<Adjustment> adjustments;
        Remarks remarks;
        List<ExerciseResult> exercises;

        @Nullable
        String fingerprint;

        Timing timing;

        Copy(StudentResult of) {
            score = of.score;
            origin = of.origin;
            adjustments = of.adjustments;
            remarks = new Remarks(of.notes, of.leftOut, of.review);
            exercises = of.exercises;
            fingerprint = of.fingerprint;
            timing = of.timing;
        }
    }
}
