package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.sandbox.CallEndpoint;

/** One case of a check, which can be tried again on another form of the student's program. */
public interface Rerun {
    boolean passes(CallEndpoint endpoint);

    /** What the model solution takes for it, if that is known. */
    default long modelSteps() {
        return 0;
    }
}
