package bitgrade.harness.engine.differential.oracle;

import bitgrade.harness.engine.differential.recording.Exchange;
import bitgrade.harness.engine.scoring.StepBudget;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Reply;

/** Sets the limits of a call from what the reference needed. They are rounded, so they tell a worker nothing useful. */
public final class CallLimits {
    public static final long STEPS_FOR_REFERENCE = 200_000_000;
    static final int BYTES_FOR_REFERENCE = 16 << 20;
    public static final int BYTES_FOR_A_BATCH = 8 << 20;

    private static final int BYTES_FOR_ANY_ANSWER = 128 << 10;

    private CallLimits() {}

    public static Call limit(byte[] call, Reply reference) {
        // A student's earlier answer may be more than the reference can finish with, which must buy no steps.
        long needed = reference.outcome().letsBatchGoOn() ? reference.steps() : 0;
        return new Call(call, StepBudget.after(needed), Math.max(BYTES_FOR_ANY_ANSWER, usualBytes(call, reference)));
    }

    /** The call as one of so many, whose answers are all in memory at once. */
    public static Call inBatch(Exchange exchange, int calls) {
        Call call = exchange.call();
        int bytes = Math.max(BYTES_FOR_A_BATCH / calls, usualBytes(call.bytes(), exchange.reply()));
        return new Call(call.bytes(), call.budget(), Math.min(call.answerLimit(), bytes));
    }

    private static int usualBytes(byte[] call, Reply reference) {
        return Integer.highestOneBit(call.length + reference.answer().length) * 8;
    }
}
