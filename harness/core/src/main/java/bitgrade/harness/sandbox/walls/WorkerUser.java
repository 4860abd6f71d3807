package bitgrade.harness.sandbox.walls;

/** Whose rights a worker has. */
public enum WorkerUser {
    /** Those of the user who runs the grader. */
    SAME,
    /** Nobody's. The grader must be root, on Linux. */
    UNPRIVILEGED
}
