package bitgrade.harness.grading;

import bitgrade.harness.compile.CompiledSubmission;
import bitgrade.harness.intake.source.SourceText;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.submission.Remarks;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.text.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The reasons for review that show only once the exercises have been judged. */
final class ReviewReasons {
    private ReviewReasons() {}

    static Remarks about(
            Submission submission, CompiledSubmission program, List<ExerciseResult> exercises, Locale language) {
        Messages messages = Messages.of(ReviewReasons.class, language);
        Map<Review, List<String>> found = new LinkedHashMap<>();
        for (ExerciseResult exercise : exercises) {
            Stream<Review> unused = Stream.ofNullable(exercise.message())
                    .filter(message -> exercise.status() == ExerciseResult.Status.MISSING && !exercise.absent())
                    .map(message -> Review.of(Review.Kind.NO_SOLUTION, message));
            Stream<Review> errors =
                    exercise.compileErrors().stream().map(program.doubts()::get).filter(Objects::nonNull);
            Stream.concat(unused, errors)
                    .distinct()
                    .forEach(review -> found.computeIfAbsent(review, first -> new ArrayList<>())
                            .add(exercise.id()));
        }
        List<Review> reasons = new ArrayList<>();
        found.forEach((review, ids) -> reasons.add(new Review(review.kind(), review.message(), List.copyOf(ids))));
        // Where nothing could be read, that is the reason why nothing was found.
        boolean readAny =
                !submission.sources().isEmpty() || !submission.classes().isEmpty();
        if (readAny && exercises.stream().allMatch(ExerciseResult::absent)) {
            reasons.add(Review.of(Review.Kind.NO_SOLUTION, messages.get("nothingFound")));
        }
        if (exercises.stream().anyMatch(exercise -> exercise.status() == ExerciseResult.Status.FAILED)) {
            program.sources().values().stream()
                    .filter(source -> source.undecoded() != null && SourceText.hasForeignLiteral(source.text()))
                    .limit(1)
                    .forEach(source ->
                            reasons.add(Review.of(Review.Kind.CODE_PAGE, messages.get("codePage", source.path()))));
        }
        return Remarks.ofReview(reasons);
    }
}
