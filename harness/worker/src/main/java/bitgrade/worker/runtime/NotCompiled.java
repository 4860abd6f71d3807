package bitgrade.worker.runtime;

import bitgrade.worker.wire.CallOutcome;

/** What the body of a method that does not compile is replaced by. Making one stops the call, whatever would catch it. */
public final class NotCompiled extends Error {
    /** The number tells the judge which method it was. */
    public NotCompiled(int method) {
        throw Meter.halt(CallOutcome.NOT_COMPILED, String.valueOf(method));
    }
}
