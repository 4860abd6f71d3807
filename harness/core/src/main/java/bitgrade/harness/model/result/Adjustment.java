package bitgrade.harness.model.result;

/**
 * A change to a score, or to its deadline, that the assignment file asks for.
 *
 * @param points added to the score: negative for a penalty, and 0 for an extension
 */
public record Adjustment(Kind kind, double points, String reason) {
    /** Why the score was looked at again. */
    public enum Kind {
        LATE,
        EXTENSION,
        MANUAL
    }
}
