package bitgrade.harness.judge;

import bitgrade.harness.recording.Question;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call, together with the earlier ones that its answer may rightly depend on. */
final class Ask {
    private final byte[] call;
    private final @Nullable Ask previous;
    private final Question question;

    Ask(byte[] call, @Nullable Ask previous) {
        this.call = call;
        this.previous = previous;
        this.question = previous == null ? Question.of(call) : previous.question.then(call);
    }

    byte[] call() {
        return call;
    }

    Question question() {
        return question;
    }

    boolean follows(@Nullable Question other) {
        return previous != null && previous.question.equals(other);
    }

    /** The earlier calls, and then this one. */
    List<byte[]> history() {
        Deque<byte[]> calls = new ArrayDeque<>();
        for (Ask ask = this; ask != null; ask = ask.previous) {
            calls.push(ask.call);
        }
        return List.copyOf(calls);
    }
}
