package bitgrade.harness.sandbox;

import bitgrade.harness.sandbox.process.ChildJvm;
import bitgrade.harness.sandbox.process.Watchdog;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.worker.codec.WireException;
import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.MessageFraming;
import bitgrade.worker.wire.Program;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Request;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The judge's end of the channel to one worker process. */
final class WorkerProcess implements AutoCloseable {
    private static final Duration CPU_FOR_ANY_CALL = Duration.ofSeconds(5);
    private static final Duration CPU_FOR_ANY_EXERCISE = Duration.ofSeconds(60);
    private static final Duration CPU_TO_START = Duration.ofSeconds(30);
    private static final long CPU_NANOS_PER_STEP = 50;
    private static final long SECONDS_TO_SAY_WHERE = 3;
    private static final int BYTES_BESIDE_ANSWER = 256 << 10;

    private final WorkerLauncher.Launched launched;
    private final DataOutputStream requests;
    private final DataInputStream replies;
    private final Watchdog watchdog;
    private @Nullable CallTarget lastTarget;
    private long serial;
    private boolean usable = true;

    WorkerProcess(WorkerLauncher.Launched launched) {
        this.launched = launched;
        this.requests = new DataOutputStream(launched.process().getOutputStream());
        this.replies = new DataInputStream(launched.process().getInputStream());
        this.watchdog = new Watchdog(launched.process(), alarm -> askWhereAndKill());
    }

    /** No code of the student's has run when this fails, so the failure is the grader's. */
    void load(Program code) {
        try {
            lastTarget = null;
            watchdog.arm(CPU_TO_START);
            send(code.write(Request.LOAD.begin()));
            MessageFraming.read(replies, 0);
            watchdog.disarm();
        } catch (IOException | WireException e) {
            String said = launched.lastWords();
            close();
            throw new IllegalStateException("A worker did not start: " + said, e);
        }
    }

    boolean isArchived() {
        return launched.archived();
    }

    boolean isUsable() {
        return usable;
    }

    /** Starts on the target, if one is given, and makes the calls. */
    List<Reply> exchange(@Nullable CallTarget target, List<Call> calls, boolean flushEach) {
        if (target != null && (lastTarget == null || !lastTarget.api().equals(target.api()))) {
            lastTarget = target;
            watchdog.beginSeries(CPU_FOR_ANY_EXERCISE);
        }
        List<Reply> received = new ArrayList<>();
        try {
            watchdog.arm(CPU_FOR_ANY_CALL);
            WireOutput batch =
                    Request.CALLS.begin().number(serial).flag(flushEach).number(calls.size());
            calls.forEach(call -> call.write(batch));
            if (target == null) {
                send(batch);
            } else {
                send(target.write(Request.START.begin()), batch);
            }
            for (Call call : calls) {
                Reply reply = receive(call);
                received.add(reply);
                if (!reply.outcome().letsBatchGoOn()) {
                    break;
                }
            }
        } catch (IOException closed) {
            received.add(lost(CallOutcome.DIED, List.of()));
        } catch (WireException garbled) {
            received.add(lost(CallOutcome.MALFORMED, List.of()));
        } finally {
            watchdog.disarm();
            usable &= watchdog.alarm().isEmpty();
        }
        return received;
    }

    private Reply receive(Call call) throws IOException {
        watchdog.arm(CPU_FOR_ANY_CALL.plusNanos(call.budget() * CPU_NANOS_PER_STEP));
        WireInput message = new WireInput(MessageFraming.read(replies, 2 * call.answerLimit() + BYTES_BESIDE_ANSWER));
        boolean inTurn = message.number() == serial++;
        Reply reply = Reply.read(message);
        message.expectEnd();
        if (!inTurn || reply.outcome().compareTo(CallOutcome.STUCK) >= 0) {
            return lost(CallOutcome.MALFORMED, reply.frames());
        }
        watchdog.extendSeries(Duration.ofNanos(Math.min(reply.steps(), call.budget()) * CPU_NANOS_PER_STEP));
        // The JDK's own state cannot be trusted after these. A recursion that the meter stopped has frames, and is
        // harmless.
        boolean overflowed =
                reply.outcome() == CallOutcome.TOO_DEEP && reply.frames().isEmpty();
        usable &= reply.outcome() != CallOutcome.OUT_OF_MEMORY && !overflowed;
        return reply;
    }

    /** An alarm explains a silence better than the silence's own form does. */
    private Reply lost(CallOutcome otherwise, List<Reply.Frame> frames) {
        usable = false;
        return watchdog.alarm()
                .map(alarm -> Reply.failure(
                        alarm == Watchdog.Alarm.CPU ? CallOutcome.CPU_ALARM : CallOutcome.WALL_ALARM, frames))
                .orElseGet(() -> Reply.failure(otherwise, List.of()));
    }

    private synchronized void send(WireOutput... messages) throws IOException {
        for (WireOutput message : messages) {
            MessageFraming.write(requests, message.toByteArray());
        }
        requests.flush();
    }

    private void askWhereAndKill() {
        CompletableFuture.delayedExecutor(SECONDS_TO_SAY_WHERE, TimeUnit.SECONDS, Runnable::run)
                .execute(() -> ChildJvm.kill(launched.process()));
        Thread asking = new Thread(() -> {
            try {
                send(Request.WHERE.begin());
            } catch (IOException alreadyGone) {
                ChildJvm.kill(launched.process());
            }
        });
        asking.setDaemon(true);
        asking.start();
    }

    @Override
    public void close() {
        usable = false;
        watchdog.close();
        launched.close();
    }
}
