package bitgrade.harness.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * A reason why a person should look at a grade: it rests on a guess, or on something other than the student's code.
 *
 * @param exercises the ids of those that it bears on; none if it is about the whole submission
 */
public record Review(Kind kind, String message, List<String> exercises) {
    private static final List<Cause> SUSPECT =
            List.of(Cause.BARRED_API, Cause.CPU_BACKSTOP, Cause.WALL_BACKSTOP, Cause.CRASH);

    /** The last four are the causes of the same names. */
    public enum Kind {
        UNREADABLE,
        DIFFERING_COPIES,
        SEVERAL_ATTEMPTS,
        DRAFT,
        NEWER_JAVA,
        MISSING_LIBRARY,
        CODE_PAGE,
        NO_SOLUTION,
        BARRED_API,
        CPU_BACKSTOP,
        WALL_BACKSTOP,
        CRASH;

        /** As result.json spells it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** About the whole submission. */
    public static Review of(Kind kind, String message) {
        return new Review(kind, message, List.of());
    }

    /** The reasons that the rest of a result shows, each told once however many checks it failed. */
    static List<Review> impliedBy(boolean unreadable, List<String> notes, List<ExerciseResult> exercises) {
        List<Review> reasons = new ArrayList<>();
        if (unreadable) {
            reasons.add(of(Kind.UNREADABLE, String.join("\n", notes)));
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
                            Kind.valueOf(cause.name()),
                            Objects.requireNonNullElse(first.message(), first.name()),
                            hit.stream().map(ExerciseResult::id).toList())));
        }
        return List.copyOf(reasons);
    }
}
