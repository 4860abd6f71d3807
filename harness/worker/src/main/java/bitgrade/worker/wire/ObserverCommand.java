package bitgrade.worker.wire;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;

/**
 * A call that the worker answers itself, to diagnose a failure.
 *
 * @param change the number of the one planted change that is in force, or {@link #NO_CHANGE}
 */
public record ObserverCommand(Mode mode, int change) {
    public static final int NO_CHANGE = -1;
    private static final long BUDGET = -1;
    private static final int BYTES_FOR_A_REPORT = 1 << 20;

    /** All but the last forget what has been seen so far. */
    public enum Mode {
        /** Notes the lines and the traps of all the calls that follow. */
        COVER,
        /** Keeps the trace, the lines, the traps and the fields of the latest call. */
        TRACE,
        /** Is answered with an {@link Observation}. */
        REPORT
    }

    public static boolean isOne(Call call) {
        return call.budget() == BUDGET;
    }

    public Call call() {
        return new Call(
                new WireOutput().number(mode.ordinal()).number(change).toByteArray(), BUDGET, BYTES_FOR_A_REPORT);
    }

    public static ObserverCommand of(Call call) {
        WireInput in = new WireInput(call.bytes());
        return new ObserverCommand(Mode.values()[in.between(0, Mode.values().length - 1)], (int) in.number());
    }
}
