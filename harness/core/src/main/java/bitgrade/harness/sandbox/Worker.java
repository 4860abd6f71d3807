package bitgrade.harness.sandbox;

import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Code;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Target;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One student's worker. Its process starts at the first call, and another takes over when it dies. */
public final class Worker implements Endpoint, AutoCloseable {
    private final Launcher launcher;
    private @Nullable Code code;
    private Launcher.@Nullable Launched ahead;
    private @Nullable WorkerProcess process;
    private @Nullable Target target;

    public Worker(Launcher launcher) {
        this.launcher = launcher;
    }

    /** Starts the JVM now, so that it is up by the time that there is code to load. */
    public void startAhead() {
        ahead = launcher.launch();
    }

    /** Gives the worker its program, before the first call. */
    public Worker load(Code program) {
        code = program;
        return this;
    }

    @Override
    public List<Reply> run(Target next, List<Call> calls) {
        target = next;
        List<Reply> replies = running().exchange(next, calls, false);
        Outcome last = replies.isEmpty()
                ? Outcome.RETURNED
                : replies.get(replies.size() - 1).outcome();
        // A death loses the replies not yet flushed, and may be none of the student's doing: try again, call by call.
        return last == Outcome.DIED || last == Outcome.MALFORMED ? running().exchange(next, calls, true) : replies;
    }

    @Override
    public Reply more(Call call) {
        boolean started = process != null && process.isUsable();
        return running()
                .exchange(started ? null : Objects.requireNonNull(target), List.of(call), true)
                .get(0);
    }

    private WorkerProcess running() {
        if (process == null || !process.isUsable()) {
            Launcher.Launched launched = ahead != null ? ahead : launcher.launch();
            ahead = null;
            close();
            process = WorkerProcess.start(launched, Objects.requireNonNull(code));
        }
        return process;
    }

    @Override
    public void close() {
        if (ahead != null) {
            ahead.close();
            ahead = null;
        }
        if (process != null) {
            process.close();
            process = null;
        }
    }
}
