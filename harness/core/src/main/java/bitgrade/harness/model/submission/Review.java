package bitgrade.harness.model.submission;

import java.util.List;
import java.util.Locale;

/**
 * A reason why a person should look at a grade: it rests on a guess, or on something other than the student's code.
 *
 * @param exercises the ids of those that it bears on; none if it is about the whole submission
 */
public record Review(Kind kind, String message, List<String> exercises) {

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
}
