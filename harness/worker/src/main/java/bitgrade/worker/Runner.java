package bitgrade.worker;

import bitgrade.worker.runtime.Meter;
import bitgrade.worker.runtime.Stop;
import bitgrade.worker.runtime.Substitutes;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Code;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Output;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Target;
import bitgrade.worker.wire.Thrown;
import bitgrade.worker.wire.WireException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes calls on instrumented code. The meter is static, so only one call at a time may run in a JVM. */
public final class Runner {
    /** Ample for {@link Meter#MAX_DEPTH} frames; only the part that is touched takes memory. */
    public static final long STACK_BYTES = 256L << 20;

    private static final byte[] NONE = new byte[0];
    private static final byte[] UNSENDABLE = {-1};

    private final Code code;
    private final ClassSpace apiSpace;
    private final Map<String, Operations> operationsByApi = new HashMap<>();
    private final Capture capture = new Capture();
    private @Nullable ClassSpace space;
    private @Nullable Target target;
    private @Nullable Invoker invoker;

    public Runner(Code code) {
        this.code = code;
        this.apiSpace = new ClassSpace(ClassLoader.getPlatformClassLoader(), code.api(), Set.of());
    }

    /** Forgets all state: the next call makes a new object, of classes whose static fields are as new. */
    public void start(Target next) {
        target = next;
        if (space == null || space.holdsState()) {
            space = new ClassSpace(apiSpace, code.classes(), code.stateful());
        }
        invoker = new Invoker(next.solution(), space);
    }

    public Reply call(Call call) {
        Target current = Objects.requireNonNull(target);
        Invoker solution = Objects.requireNonNull(invoker);
        Meter.begin(Long.MAX_VALUE, List.of());
        Operation operation = operations(current.api()).of(call.bytes());
        Operation.Arguments arguments = operation.readCall(call.bytes());
        Substitutes.reset();
        Meter.begin(call.budget(), current.barred());
        try {
            // Writing a value may run the student's code too, so all of this is metered.
            Object value = solution.invoke(operation, arguments);
            byte[] answer = operation.writeAnswer(value, new Output(call.answerLimit()));
            long steps = Meter.used();
            byte[] changed = changedCall(operation, arguments, call);
            Stop swallowed = Meter.stop();
            return swallowed != null
                    ? failure(swallowed, NONE)
                    : new Reply(
                            Outcome.RETURNED,
                            steps,
                            answer,
                            changed,
                            solution.reads(),
                            Thrown.OTHER,
                            "",
                            List.of(),
                            capture.take());
        } catch (WireException unsendable) {
            Outcome outcome = unsendable.isTooLarge() ? Outcome.TOO_LARGE : Outcome.ILL_TYPED;
            return failure(outcome, String.valueOf(unsendable.getMessage()), List.of());
        } catch (Throwable thrown) {
            try {
                return failure(unwrap(thrown), changedCall(operation, arguments, call));
            } catch (Throwable fromOwnMethodsOfException) {
                Stop stop = Meter.stop();
                return stop != null
                        ? failure(stop, NONE)
                        : failure(Outcome.THREW, unwrap(thrown).getClass().getName(), List.of());
            }
        }
    }

    Capture capture() {
        return capture;
    }

    /** The frames that lie in the solution's classes. */
    List<Reply.Frame> ownFrames(StackTraceElement[] stack) {
        List<Reply.Frame> frames = new ArrayList<>();
        for (StackTraceElement element : stack) {
            if (frames.size() < Reply.MAX_FRAMES && code.classes().containsKey(element.getClassName())) {
                frames.add(new Reply.Frame(
                        element.getClassName() + "." + element.getMethodName(),
                        Objects.requireNonNullElse(element.getFileName(), element.getClassName()),
                        Math.max(0, element.getLineNumber())));
            }
        }
        return frames;
    }

    private Operations operations(String api) {
        Operations operations = operationsByApi.get(api);
        if (operations == null) {
            try {
                operations = new Operations(apiSpace.loadClass(api));
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
            operationsByApi.put(api, operations);
        }
        return operations;
    }

    private static byte[] changedCall(Operation operation, Operation.Arguments arguments, Call call) {
        try {
            return Meter.stop() == null && arguments.changed()
                    ? operation.writeCall(arguments.header(), arguments.values(), new Output(call.answerLimit()))
                    : NONE;
        } catch (WireException grownOrPolluted) {
            return UNSENDABLE;
        }
    }

    private static Throwable unwrap(Throwable thrown) {
        Throwable cause = thrown.getClass() == InvocationTargetException.class ? thrown.getCause() : null;
        return cause == null ? thrown : cause;
    }

    private Reply failure(Throwable thrown, byte[] changedCall) {
        Stop stop = Meter.stop();
        if (stop != null) {
            return failure(stop.outcome(), stop.detail(), ownFrames(stop.getStackTrace()));
        }
        if (thrown instanceof OutOfMemoryError) {
            space = null;
            start(Objects.requireNonNull(target));
            // Which allocation fails, and whether it leaves a trace, is up to the JVM.
            return failure(Outcome.OUT_OF_MEMORY, "", List.of());
        }
        if (thrown instanceof StackOverflowError) {
            return failure(Outcome.TOO_DEEP, "", List.of());
        }
        Throwable cause = thrown instanceof ExceptionInInitializerError ? thrown.getCause() : null;
        String detail = cause == null ? String.valueOf(thrown.toString()) : thrown + ": " + cause;
        List<Reply.Frame> frames = ownFrames((cause == null ? thrown : cause).getStackTrace());
        // An exception from a constructor is no rejection of the arguments.
        Thrown kind = invoker != null && invoker.hasSolution() ? Thrown.of(thrown) : Thrown.OTHER;
        return new Reply(Outcome.THREW, Meter.used(), NONE, changedCall, NONE, kind, detail, frames, capture.take());
    }

    private Reply failure(Outcome outcome, String detail, List<Reply.Frame> frames) {
        return new Reply(outcome, Meter.used(), NONE, NONE, NONE, Thrown.OTHER, detail, frames, capture.take());
    }
}
