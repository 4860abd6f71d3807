package bitgrade.worker;

import bitgrade.worker.runtime.Meter;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Keeps the head and the tail of what a call prints, and charges steps for all of it. */
public final class OutputCapture extends OutputStream {
    private static final int KEPT = 600;
    private static final int STEPS_PER_WRITE = 10;

    private final byte[] head = new byte[KEPT];
    private final byte[] tail = new byte[KEPT];
    private long written;
    private final ByteArrayOutputStream whole = new ByteArrayOutputStream();
    private int wholeLimit;

    /** Standard output, which can also be kept whole. */
    public OutputStream standardOutput() {
        return new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                whole.write(bytes, offset, Math.min(length, wholeLimit - whole.size()));
                OutputCapture.this.write(bytes, offset, length);
            }
        };
    }

    /** From now on, up to so many bytes of standard output are kept for {@link #wholeText}. */
    void keepWhole(int limit) {
        whole.reset();
        wholeLimit = limit;
    }

    /** With one kind of line end, and no blank at the end of a line or of the text. */
    String wholeText() {
        StringBuilder text = new StringBuilder();
        whole.toString(StandardCharsets.UTF_8)
                .lines()
                .forEach(line -> text.append(line.stripTrailing()).append('\n'));
        return text.toString().stripTrailing();
    }

    /** A stream into this capture that a student cannot close. */
    public PrintStream printStream() {
        return unclosable(this);
    }

    public static PrintStream unclosable(OutputStream target) {
        return new PrintStream(target, true, StandardCharsets.UTF_8) {
            @Override
            public void close() {
                flush();
            }
        };
    }

    @Override
    public void write(int b) {
        if (written < KEPT) {
            head[(int) written] = (byte) b;
        } else {
            tail[(int) (written % KEPT)] = (byte) b;
        }
        written++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int i = 0; i < length; i++) {
            write(bytes[offset + i]);
        }
        // Not charge(): a stop thrown from here would leave text in the stream's buffers for the next call.
        Meter.owe(STEPS_PER_WRITE + length / 2);
    }

    /** What was printed since the last time. */
    public String take() {
        int inHead = (int) Math.min(written, KEPT);
        int inTail = (int) Math.min(written - inHead, KEPT);
        byte[] kept = new byte[inHead + inTail];
        System.arraycopy(head, 0, kept, 0, inHead);
        for (int i = 0; i < inTail; i++) {
            kept[inHead + i] = tail[(int) ((written - inTail + i) % KEPT)];
        }
        boolean whole = written == kept.length;
        written = 0;
        return whole
                ? new String(kept, StandardCharsets.UTF_8)
                : new String(kept, 0, inHead, StandardCharsets.UTF_8) + "\n…\n"
                        + new String(kept, inHead, inTail, StandardCharsets.UTF_8);
    }
}
