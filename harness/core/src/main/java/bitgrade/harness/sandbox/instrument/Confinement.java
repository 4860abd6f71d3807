package bitgrade.harness.sandbox.instrument;

/** How far a class is trusted. All count their steps. */
public enum Confinement {
    /** An exercise's api, or a suite's tests. */
    NONE,
    /** A solution, which keeps to the allow-list. */
    SOLUTION,
    /** The same, but it may have a permit for files, and its {@code equals} is held to the truth. */
    SUITE_SOLUTION,
    /** A given class or a library, which may have a permit for whatever it did for the model solution. */
    COURSE;

    boolean mayUseFiles() {
        return this == SUITE_SOLUTION || this == COURSE;
    }
}
