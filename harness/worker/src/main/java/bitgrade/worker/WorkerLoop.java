package bitgrade.worker;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.runtime.observe.Observer;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.MessageFraming;
import bitgrade.worker.wire.ObserverCommand;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Request;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * The worker's process. One thread makes the calls; the main thread only listens, so that it ends the process when the
 * judge is gone, whatever the student's code is doing.
 */
public abstract class WorkerLoop implements Runnable {
    private static final long FLUSH_NANOS = 50_000_000;
    private static final int BUFFER = 1 << 16;

    private final BlockingQueue<byte[]> requests = new LinkedBlockingQueue<>();
    private final DataOutputStream channel =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), BUFFER));
    private volatile @Nullable Runner runner;
    private long serial;

    /** Reads the rest of a {@link Request#LOAD}. */
    protected abstract Runner load(WireInput program);

    /** Never returns. */
    protected final void serve() {
        try {
            listen(new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in), BUFFER)));
        } catch (IOException judgeIsGone) {
            Runtime.getRuntime().halt(0);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private void listen(DataInputStream in) throws IOException {
        Thread caller = new Thread(null, this, "solution", CallRunner.STACK_BYTES);
        while (true) {
            byte[] message = MessageFraming.read(in, Integer.MAX_VALUE);
            WireInput request = new WireInput(message);
            switch (Request.read(request)) {
                case LOAD -> {
                    boolean first = runner == null;
                    install(load(request));
                    if (first) {
                        caller.start();
                    }
                }
                case WHERE -> {
                    send(Reply.failure(CallOutcome.STUCK, runner().ownFrames(caller.getStackTrace())), true);
                    return;
                }
                default -> requests.add(message);
            }
        }
    }

    private synchronized void install(Runner loaded) throws IOException {
        runner = loaded;
        System.setOut(OutputCapture.unclosable(loaded.capture().standardOutput()));
        System.setErr(loaded.capture().printStream());
        System.setIn(InputStream.nullInputStream());
        MessageFraming.write(channel, new byte[0]);
        channel.flush();
    }

    private Runner runner() {
        return Objects.requireNonNull(runner);
    }

    @Override
    public final void run() {
        try {
            while (true) {
                WireInput request = new WireInput(requests.take());
                if (Request.read(request) == Request.START) {
                    runner().start(CallTarget.read(request));
                } else {
                    makeCalls(request);
                }
            }
        } catch (IOException | InterruptedException judgeIsGone) {
            Runtime.getRuntime().halt(0);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private void makeCalls(WireInput request) throws IOException {
        synchronized (this) {
            serial = request.number();
        }
        boolean flushEach = request.flag();
        long flushed = System.nanoTime();
        for (int left = request.between(0, Integer.MAX_VALUE); left > 0; left--) {
            Reply reply = answer(Call.read(request));
            boolean last = left == 1 || !reply.outcome().letsBatchGoOn();
            // Each reply that the judge sees restarts its clocks, so none is held back for long.
            boolean flush = last || flushEach || System.nanoTime() - flushed > FLUSH_NANOS;
            send(reply, flush);
            if (last) {
                return;
            }
            flushed = flush ? System.nanoTime() : flushed;
        }
    }

    private Reply answer(Call call) {
        if (ObserverCommand.isOne(call)) {
            return Observer.obey(call);
        }
        Observer.beginCall();
        return runner().call(call);
    }

    private synchronized void send(Reply reply, boolean flush) throws IOException {
        MessageFraming.write(
                channel, reply.write(new WireOutput().number(serial++)).toByteArray());
        if (flush) {
            channel.flush();
        }
    }
}
