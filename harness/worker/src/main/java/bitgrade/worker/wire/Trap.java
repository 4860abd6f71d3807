package bitgrade.worker.wire;

/** A way in which Java does something other than a beginner expects. */
public enum Trap {
    IDENTITY,
    OVERFLOW,
    NARROWING,
    SHIFT,
    NEGATIVE_BYTE,
    REMOVE_BY_INDEX,
    DIGIT,
    NOT_COMPARABLE,
    STALE_FIELD
}
