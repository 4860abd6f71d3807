package bitgrade.harness.sandbox;

import bitgrade.worker.CallRunner;
import bitgrade.worker.runtime.Permits;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.InstrumentedCode;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Runs trusted code, a reference or a slip, in the judge's own JVM but metered as a worker would. */
public final class LocalEndpoint implements CallEndpoint {
    /** A JVM has one meter, so its calls take turns. */
    private static final Object ONE_METER = new Object();

    private final CallRunner runner;

    public LocalEndpoint(InstrumentedCode code) {
        this.runner = new CallRunner(code);
    }

    @Override
    public List<Reply> run(CallTarget target, List<Call> calls) {
        synchronized (ONE_METER) {
            runner.start(target);
            List<Reply> replies = new ArrayList<>();
            for (Call call : calls) {
                Reply reply = more(call);
                replies.add(reply);
                if (!reply.outcome().letsBatchGoOn()) {
                    break;
                }
            }
            return replies;
        }
    }

    @Override
    public Reply more(Call call) {
        synchronized (ONE_METER) {
            LocalStreams streams = new LocalStreams(runner.capture());
            try (streams) {
                Permits.begin(Set.of(), true);
                return runner.call(call);
            }
        }
    }
}
