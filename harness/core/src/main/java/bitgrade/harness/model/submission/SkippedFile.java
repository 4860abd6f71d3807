package bitgrade.harness.model.submission;

/** A file that could have held work, and played no part in the grade. */
public record SkippedFile(String file, Reason reason) {
    /** Why it does not count. */
    public enum Reason {
        TEST,
        /** Another file holds the same class, or solves the same exercise. */
        COPY,
        /** A later attempt took its place. */
        REPLACED,
        /** It declares nothing but the course's own classes. */
        NO_OWN_CLASS,
        RESERVED_PACKAGE,
        NOT_COMPILED,
        BUILD_OUTPUT,
        LIBRARY,
        NOT_SOURCE
    }
}
