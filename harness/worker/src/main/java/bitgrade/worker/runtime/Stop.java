package bitgrade.worker.runtime;

import bitgrade.worker.wire.CallOutcome;

/** Unwinds a call that may not go on. No handler of the student's is entered while one is under way. */
public final class Stop extends Error {
    private final CallOutcome outcome;
    private final String detail;

    Stop(CallOutcome outcome, String detail) {
        super(outcome.name());
        this.outcome = outcome;
        this.detail = detail;
    }

    public CallOutcome outcome() {
        return outcome;
    }

    public String detail() {
        return detail;
    }
}
