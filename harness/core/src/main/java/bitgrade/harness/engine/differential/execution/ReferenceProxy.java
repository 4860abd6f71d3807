package bitgrade.harness.engine.differential.execution;

import bitgrade.harness.engine.differential.oracle.OracleQuery;
import bitgrade.harness.support.concurrent.Lazy;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The reference as checks see it. They keep one proxy for good, and it starts afresh for each case. */
public final class ReferenceProxy {
    /** A thread judges one case at a time. */
    private static final ThreadLocal<@Nullable RemoteProxies> OF_CASE = new ThreadLocal<>();

    private final ExerciseCache cache;
    private final Lazy<Object> proxy = new Lazy<>(this::newProxy);

    ReferenceProxy(ExerciseCache cache) {
        this.cache = cache;
    }

    public Object proxy() {
        return proxy.get();
    }

    <T> T duringOneCase(Supplier<T> work) {
        OF_CASE.set(new RemoteProxies(cache, this::answer));
        try {
            return work.get();
        } finally {
            OF_CASE.remove();
        }
    }

    private Object newProxy() {
        Class<?> api = cache.exercise().api();
        return Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, (self, method, arguments) -> {
            RemoteProxies current = OF_CASE.get();
            return (current != null ? current : new RemoteProxies(cache, this::answer))
                    .invoke(self, api, CallHeader.SOLUTION, method, arguments);
        });
    }

    private RemoteProxies.PendingCall answer(Operation operation, OracleQuery query) {
        Reply reply = cache.oracle().reply(query);
        if (!reply.outcome().letsBatchGoOn()) {
            throw new PackFault("The reference ended with " + reply.outcome() + " at " + reply.frames());
        }
        RemoteProxies.PendingCall turn = RemoteProxies.PendingCall.of(cache, operation, reply, true);
        if (reply.outcome() == CallOutcome.THREW && turn.thrown() != null) {
            turn.thrown().initCause(new PackFault("The reference threw " + reply.detail() + " at " + reply.frames()));
        }
        return turn;
    }
}
