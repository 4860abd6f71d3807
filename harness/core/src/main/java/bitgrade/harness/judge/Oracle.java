package bitgrade.harness.judge;

import bitgrade.harness.sandbox.Endpoint;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Target;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The reference's replies for one exercise, each worked out once for a run. */
final class Oracle {
    private static final long BYTES_REMEMBERED = 8 << 20;
    private static final int BYTES_PER_ENTRY = 200;

    private final Endpoint reference;
    private final Target target;
    private final Map<ByteBuffer, Reply> known = new ConcurrentHashMap<>();
    private final AtomicLong bytes = new AtomicLong();

    Oracle(Endpoint reference, Target target) {
        this.reference = reference;
        this.target = target;
    }

    /** The call with the limits that a student gets, and the reference's reply. */
    Exchange ask(byte[] call) {
        Reply reply = known.get(ByteBuffer.wrap(call));
        if (reply == null) {
            reply = reference
                    .run(target, List.of(new Call(call, Budgets.STEPS_FOR_REFERENCE, Budgets.BYTES_FOR_REFERENCE)))
                    .get(0);
            // Shrinking asks new questions for each student, which must not pile up over a large class.
            if (bytes.addAndGet((long) call.length + reply.answer().length + BYTES_PER_ENTRY) < BYTES_REMEMBERED) {
                known.put(ByteBuffer.wrap(call), reply);
            }
        }
        return new Exchange(Budgets.limit(call, reply), reply);
    }
}
