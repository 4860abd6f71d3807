package bitgrade.harness.engine.differential.execution;

/** Carries a failure of the grader's own through a check, where it must pass for neither the student's nor the pack's. */
public final class GraderFault extends Error {
    private final RuntimeException failure;

    public GraderFault(RuntimeException failure) {
        super(failure);
        this.failure = failure;
    }

    public RuntimeException failure() {
        return failure;
    }
}
