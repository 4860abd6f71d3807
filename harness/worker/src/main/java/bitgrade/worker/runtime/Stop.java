package bitgrade.worker.runtime;

import bitgrade.worker.wire.Outcome;

/** Unwinds a call that may not go on. No handler of the student's is entered while one is under way. */
public final class Stop extends Error {
    private final Outcome outcome;
    private final String detail;

    Stop(Outcome outcome, String detail) {
        super(outcome.name());
        this.outcome = outcome;
        this.detail = detail;
    }

    public Outcome outcome() {
        return outcome;
    }

    public String detail() {
        return detail;
    }
}
