package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Observation;
import bitgrade.worker.wire.ObserverCommand;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.stream.Stream;

/** A student's worker while it is diagnosed. Its effort is counted in steps, so it ends at the same point on any machine. */
final class ObservedWorker implements CallEndpoint {
    private static final long STEPS_FOR_A_CALL = 500;
    private static final long STEPS_FOR_A_NEW_WORKER = 20_000_000;

    private final CallEndpoint worker;
    private final long stepsToStart;
    private long effortLeft;
    private ObserverCommand command = new ObserverCommand(ObserverCommand.Mode.COVER, ObserverCommand.NO_CHANGE);
    private long budget;
    private long steps;
    private boolean stopped;

    /**
     * How a case went.
     *
     * @param stopped whether a call of it gave no answer and threw nothing
     */
    record Attempt(boolean passes, long steps, boolean stopped) {}

    ObservedWorker(CallEndpoint worker, long stepsToStart, long effort) {
        this.worker = worker;
        this.stepsToStart = stepsToStart;
        this.effortLeft = effort;
    }

    long effortLeft() {
        return effortLeft;
    }

    /** The budget is for all the calls of the case together. */
    Attempt attempt(Rerun rerun, ObserverCommand next, long stepsAllowed) {
        command = next;
        budget = stepsAllowed;
        steps = 0;
        stopped = false;
        return new Attempt(rerun.passes(this), steps, stopped);
    }

    /** Of the latest attempt. */
    Observation report(int lineCount) {
        Call ask = new ObserverCommand(ObserverCommand.Mode.REPORT, ObserverCommand.NO_CHANGE).call();
        return Observation.read(worker.more(ask).answer(), lineCount);
    }

    @Override
    public List<Reply> run(CallTarget target, List<Call> calls) {
        effortLeft -= stepsToStart;
        List<Reply> replies = worker.run(
                target,
                Stream.concat(Stream.of(command.call()), calls.stream().map(this::limited))
                        .toList());
        replies.forEach(this::count);
        return replies.size() > 1 || calls.isEmpty() ? replies.subList(1, replies.size()) : replies;
    }

    @Override
    public Reply more(Call call) {
        Reply reply = worker.more(limited(call));
        count(reply);
        return reply;
    }

    private Call limited(Call call) {
        return new Call(call.bytes(), Math.min(call.budget(), budget), call.answerLimit());
    }

    private void count(Reply reply) {
        long taken = Math.min(reply.steps(), budget);
        steps += taken;
        stopped |= !reply.outcome().letsBatchGoOn();
        effortLeft -= STEPS_FOR_A_CALL + taken + reply.answer().length;
        if (reply.outcome().compareTo(CallOutcome.STUCK) >= 0) {
            effortLeft = 0;
        } else if (reply.outcome() == CallOutcome.OUT_OF_MEMORY
                || (reply.outcome() == CallOutcome.TOO_DEEP && reply.frames().isEmpty())) {
            effortLeft -= STEPS_FOR_A_NEW_WORKER;
        }
    }
}
