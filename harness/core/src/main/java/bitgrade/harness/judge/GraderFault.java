package bitgrade.harness.judge;

/** Carries a failure of the grader's own through a check, where it must pass for neither the student's nor the pack's. */
final class GraderFault extends Error {
    private final RuntimeException failure;

    GraderFault(RuntimeException failure) {
        super(failure);
        this.failure = failure;
    }

    RuntimeException failure() {
        return failure;
    }
}
