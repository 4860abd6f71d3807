package bitgrade.harness.sandbox;

import bitgrade.worker.OutputCapture;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** The standard streams while trusted code runs in the judge. Only the running thread's output is captured. */
final class LocalStreams implements AutoCloseable {
    /** One for good, as a class may keep {@code System.out} in a field. */
    private static final Switch OUT = new Switch();

    private static final Switch ERR = new Switch();

    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private final InputStream in = System.in;

    private static final class Switch extends OutputStream {
        private final PrintStream stream = OutputCapture.unclosable(this);
        private volatile @Nullable Thread running;
        private volatile OutputStream captured = OutputStream.nullOutputStream();
        private volatile OutputStream usual = OutputStream.nullOutputStream();

        PrintStream between(OutputStream capture, OutputStream others) {
            captured = capture;
            usual = others;
            running = Thread.currentThread();
            return stream;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            (Thread.currentThread().equals(running) ? captured : usual).write(bytes, offset, length);
        }
    }

    /** One thread at a time may have them. */
    LocalStreams(OutputCapture capture) {
        System.setOut(OUT.between(capture.standardOutput(), out));
        System.setErr(ERR.between(capture, err));
        System.setIn(InputStream.nullInputStream());
    }

    @Override
    public void close() {
        OUT.running = null;
        ERR.running = null;
        System.setOut(out);
        System.setErr(err);
        System.setIn(in);
    }
}
