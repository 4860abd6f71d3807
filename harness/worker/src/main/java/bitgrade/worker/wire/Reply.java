package bitgrade.worker.wire;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What came of one call. The judge trusts none of it.
 *
 * @param answer the value returned, the text printed, or a {@link ThrownException}
 * @param changedCall empty if the arguments are as they came, else the call with the arguments as they were left
 * @param reads a {@link ReadLog} for each watched argument
 * @param detail the exception as text, or the name of the barred call
 * @param frames the solution's part of the stack, innermost first
 * @param output the head and tail of what was printed
 */
public record Reply(
        CallOutcome outcome,
        long steps,
        byte[] answer,
        byte[] changedCall,
        byte[] reads,
        ExceptionKind thrown,
        String detail,
        List<Frame> frames,
        String output) {
    public static final int MAX_FRAMES = 12;
    public static final int MAX_TEXT = 2000;
    private static final int MAX_NAME = 200;

    private static final CallOutcome[] OUTCOMES = CallOutcome.values();
    private static final ExceptionKind[] THROWN = ExceptionKind.values();

    /** One call on the stack; the line is 0 if unknown. */
    public record Frame(String method, String file, int line) {}

    /** A reply without an answer. */
    public static Reply failure(CallOutcome outcome, List<Frame> frames) {
        return new Reply(outcome, 0, new byte[0], new byte[0], new byte[0], ExceptionKind.OTHER, "", frames, "");
    }

    /** The innermost frames of a stack that lie in these classes. */
    public static List<Frame> framesIn(Set<String> classes, StackTraceElement[] stack) {
        List<Frame> frames = new ArrayList<>();
        for (StackTraceElement element : stack) {
            if (frames.size() < MAX_FRAMES && classes.contains(element.getClassName())) {
                frames.add(new Frame(
                        element.getClassName() + "." + element.getMethodName(),
                        Objects.requireNonNullElse(element.getFileName(), element.getClassName()),
                        Math.max(0, element.getLineNumber())));
            }
        }
        return frames;
    }

    /** Whether no check could tell the two apart, steps aside. */
    public boolean sameAs(Reply other) {
        return outcome.letsBatchGoOn()
                && outcome == other.outcome
                && thrown == other.thrown
                && Arrays.equals(answer, other.answer)
                && Arrays.equals(changedCall, other.changedCall)
                && Arrays.equals(reads, other.reads);
    }

    /** Whether the solution has no member to take the call. */
    public boolean lacksMember() {
        return outcome == CallOutcome.THREW && detail.startsWith(AbstractMethodError.class.getName());
    }

    /** Whether the call left its arguments too large or ill-typed to send. No call is as short as their stand-in. */
    public boolean hasUnsendableArguments() {
        return changedCall.length == 1;
    }

    /** The reply without its frames, its output and the text of its exception. */
    public Reply withoutTraces() {
        return new Reply(
                outcome,
                steps,
                answer,
                changedCall,
                reads,
                thrown,
                outcome == CallOutcome.THREW ? thrown.typeName() : "",
                List.of(),
                "");
    }

    public WireOutput write(WireOutput out) {
        out.number(outcome.ordinal())
                .number(steps)
                .bytes(answer)
                .bytes(changedCall)
                .bytes(reads);
        out.number(thrown.ordinal()).text(cut(detail)).number(frames.size());
        for (Frame frame : frames) {
            out.text(cut(frame.method)).text(cut(frame.file)).number(frame.line);
        }
        return out.text(cut(output));
    }

    public static Reply read(WireInput in) {
        CallOutcome outcome = OUTCOMES[in.between(0, OUTCOMES.length - 1)];
        long steps = Math.max(0, in.number());
        byte[] answer = in.bytes();
        byte[] changedCall = in.bytes();
        byte[] reads = in.bytes();
        ExceptionKind thrown = THROWN[in.between(0, THROWN.length - 1)];
        String detail = cut(in.text());
        List<Frame> frames = new ArrayList<>(0);
        for (int left = in.between(0, MAX_FRAMES); left > 0; left--) {
            frames.add(new Frame(cut(in.text(), MAX_NAME), cut(in.text(), MAX_NAME), in.between(0, Integer.MAX_VALUE)));
        }
        return new Reply(outcome, steps, answer, changedCall, reads, thrown, detail, frames, cut(in.text()));
    }

    private static String cut(String text) {
        return cut(text, MAX_TEXT);
    }

    private static String cut(String text, int most) {
        return text.length() <= most ? text : text.substring(0, most - 1) + "…";
    }
}
