package bitgrade.harness.model.result;

import bitgrade.harness.model.submission.Review;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The reasons for review that the rest of a result shows, each told once however many checks it failed. */
final class ImpliedReviews {
    private static final List<Cause> SUSPECT =
            List.of(Cause.BARRED_API, Cause.CPU_BACKSTOP, Cause.WALL_BACKSTOP, Cause.CRASH);

    private ImpliedReviews() {}

    static List<Review> of(boolean unreadable, List<String> notes, List<ExerciseResult> exercises) {
        List<Review> reasons = new ArrayList<>();
        if (unreadable) {
            reasons.add(Review.of(Review.Kind.UNREADABLE, String.join("\n", notes)));
        }
        for (Cause cause : SUSPECT) {
            List<ExerciseResult> hit = exercises.stream()
                    .filter(exercise -> exercise.checks().stream().anyMatch(check -> check.cause() == cause))
                    .toList();
            hit.stream()
                    .flatMap(exercise -> exercise.checks().stream())
                    .filter(check -> check.cause() == cause)
                    .findFirst()
                    .ifPresent(first -> reasons.add(new Review(
                            Review.Kind.valueOf(cause.name()),
                            Objects.requireNonNullElse(first.message(), first.name()),
                            hit.stream().map(ExerciseResult::id).toList())));
        }
        return List.copyOf(reasons);
    }
}
