package bitgrade.harness.model.submission;

import org.jspecify.annotations.Nullable;

/**
 * Who handed a submission in, and when. Dates are in ISO 8601, without an offset if the platform gives none.
 *
 * @param student the id in the results
 * @param origin null for an entry of a plain class folder
 * @param due the student's own due date on the platform
 * @param draft the reason for review, if the platform shows the work as never submitted
 */
public record Handin(
        String student,
        @Nullable Origin origin,
        @Nullable String submitted,
        @Nullable String due,
        @Nullable Review draft) {
    /** As a download alone tells it. */
    public Handin(String student, @Nullable Origin origin, @Nullable String submitted) {
        this(student, origin, submitted, null, null);
    }
}
