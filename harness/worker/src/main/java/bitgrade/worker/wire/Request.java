package bitgrade.worker.wire;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;

/** The first number of each message from the judge. */
public enum Request {
    /** The {@link Program} to run, in place of any other. It comes first, and the worker answers with an empty message. */
    LOAD,
    /** A {@link CallTarget}: forget all state, and make the calls that follow on a new object. No answer. */
    START,
    /** A serial number, whether to flush after each reply, and {@link Call}s. One {@link Reply} for each call made. */
    CALLS,
    /** A clock ran out: say where the call in hand stands, and exit. */
    WHERE;

    public WireOutput begin() {
        return new WireOutput().number(ordinal());
    }

    public static Request read(WireInput in) {
        return values()[in.between(0, values().length - 1)];
    }
}
