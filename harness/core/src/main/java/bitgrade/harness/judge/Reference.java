package bitgrade.harness.judge;

import bitgrade.worker.wire.Header;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Reply;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The reference as checks see it. They keep one proxy for good, and it starts afresh for each case. */
final class Reference {
    /** A thread judges one case at a time. */
    private static final ThreadLocal<@Nullable Dialogue> OF_CASE = new ThreadLocal<>();

    private final Bench bench;
    private final Once<Object> proxy = new Once<>(this::newProxy);

    Reference(Bench bench) {
        this.bench = bench;
    }

    Object proxy() {
        return proxy.get();
    }

    <T> T duringOneCase(Supplier<T> work) {
        OF_CASE.set(new Dialogue(bench, this::answer));
        try {
            return work.get();
        } finally {
            OF_CASE.remove();
        }
    }

    private Object newProxy() {
        Class<?> api = bench.exercise().api();
        return Proxy.newProxyInstance(api.getClassLoader(), new Class<?>[] {api}, (self, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(this, arguments);
            }
            Dialogue current = OF_CASE.get();
            return (current != null ? current : new Dialogue(bench, this::answer))
                    .call(Header.SOLUTION, method, arguments == null ? new Object[0] : arguments);
        });
    }

    private Dialogue.Turn answer(Operation operation, Ask ask) {
        Reply reply = bench.teacher().reply(ask);
        if (!reply.outcome().letsBatchGoOn()) {
            throw new PackFault("The reference ended with " + reply.outcome() + " at " + reply.frames());
        }
        Dialogue.Turn turn = Dialogue.Turn.of(operation, reply, true);
        if (reply.outcome() == Outcome.THREW && turn.thrown() != null) {
            turn.thrown().initCause(new PackFault("The reference threw " + reply.detail() + " at " + reply.frames()));
        }
        return turn;
    }
}
