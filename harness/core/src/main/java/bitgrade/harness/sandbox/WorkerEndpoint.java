package bitgrade.harness.sandbox;

import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.sandbox.walls.WorkerRuntime;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Program;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One student's worker. Its process starts at the first call, and another takes over when it dies. */
public final class WorkerEndpoint implements CallEndpoint, AutoCloseable {
    private final WorkerLauncher launcher;
    private final WorkerRuntime runtime;
    private @Nullable Program code;
    private WorkerLauncher.@Nullable Launched ahead;
    private @Nullable WorkerProcess process;
    private @Nullable CallTarget target;

    public WorkerEndpoint(WorkerLauncher launcher) {
        this(launcher, WorkerRuntime.PLAIN);
    }

    public WorkerEndpoint(WorkerLauncher launcher, WorkerRuntime runtime) {
        this.launcher = launcher;
        this.runtime = runtime;
    }

    /** Starts the JVM now, so that it is up by the time that there is code to load, unless memory is short. */
    public void startAhead() {
        ahead = launcher.startsAhead() ? launcher.launch(runtime, true) : null;
    }

    /** Lets the first process leave a class archive for later ones, if there is none. Only for the user's own code. Tells whether it will. */
    public boolean writeArchive() {
        ahead = launcher.launchToWriteArchive(runtime).orElse(null);
        return ahead != null;
    }

    public boolean isLoaded() {
        return code != null;
    }

    /** Gives the worker its program. Only the user's own code, or the same student's, may follow another in one worker. */
    public WorkerEndpoint load(Program program) {
        code = program;
        if (program.seesIdentity()
                && ((ahead != null && ahead.archived()) || (process != null && process.isArchived()))) {
            close();
        }
        if (process != null && process.isUsable()) {
            process.load(program);
        }
        return this;
    }

    @Override
    public List<Reply> run(CallTarget next, List<Call> calls) {
        target = next;
        List<Reply> replies = running().exchange(next, calls, false);
        CallOutcome last = replies.isEmpty()
                ? CallOutcome.RETURNED
                : replies.get(replies.size() - 1).outcome();
        // A death loses the replies not yet flushed, and may be none of the student's doing: try again, call by call.
        return last == CallOutcome.DIED || last == CallOutcome.MALFORMED
                ? running().exchange(next, calls, true)
                : replies;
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
            WorkerLauncher.Launched launched = ahead != null
                    ? ahead
                    : launcher.launch(runtime, !Objects.requireNonNull(code).seesIdentity());
            ahead = null;
            close();
            process = new WorkerProcess(launched);
            process.load(Objects.requireNonNull(code));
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
