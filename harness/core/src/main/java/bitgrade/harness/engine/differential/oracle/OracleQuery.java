package bitgrade.harness.engine.differential.oracle;

import bitgrade.harness.engine.differential.recording.CallHash;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call, together with the earlier ones that its answer may rightly depend on. */
public final class OracleQuery {
    private final byte[] call;
    private final @Nullable OracleQuery previous;
    private final CallHash question;

    public OracleQuery(byte[] call, @Nullable OracleQuery previous) {
        this.call = call;
        this.previous = previous;
        this.question = previous == null ? CallHash.of(call) : previous.question.then(call);
    }

    public byte[] call() {
        return call;
    }

    CallHash question() {
        return question;
    }

    boolean follows(@Nullable CallHash other) {
        return previous != null && previous.question.equals(other);
    }

    /** The earlier calls, and then this one. */
    List<byte[]> history() {
        Deque<byte[]> calls = new ArrayDeque<>();
        for (OracleQuery query = this; query != null; query = query.previous) {
            calls.push(query.call);
        }
        return List.copyOf(calls);
    }
}
