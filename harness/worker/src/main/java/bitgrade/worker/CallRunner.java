package bitgrade.worker;

import bitgrade.worker.codec.WireException;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.runtime.Meter;
import bitgrade.worker.runtime.Stop;
import bitgrade.worker.runtime.Substitutes;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.ExceptionKind;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.InstrumentedCode;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.ThrownException;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes calls on instrumented code. The meter is static, so only one call at a time may run in a JVM. */
public final class CallRunner implements Runner {
    /** Ample for {@link Meter#MAX_DEPTH} frames; only the part that is touched takes memory. */
    public static final long STACK_BYTES = 256L << 20;

    private static final byte[] NONE = new byte[0];
    private static final byte[] UNSENDABLE = {-1};

    private final InstrumentedCode code;
    private MemoryClassLoader apiSpace;
    private final Map<String, Operations> operationsByApi = new HashMap<>();
    private final OutputCapture capture = new OutputCapture();
    private @Nullable MemoryClassLoader space;
    private @Nullable CallTarget target;
    private @Nullable SolutionInvoker invoker;
    private boolean called;

    public CallRunner(InstrumentedCode code) {
        this.code = code;
        this.apiSpace = new MemoryClassLoader(ClassLoader.getPlatformClassLoader(), code.api(), code.stateful());
    }

    /** Forgets all state: the next call makes a new object, of classes whose static fields are as new. */
    @Override
    public void start(CallTarget next) {
        target = next;
        if (next.rules().reloads() && apiSpace.holdsState()) {
            apiSpace = new MemoryClassLoader(ClassLoader.getPlatformClassLoader(), code.api(), code.stateful());
            operationsByApi.clear();
            space = null;
        }
        if (space == null || space.holdsState()) {
            space = new MemoryClassLoader(apiSpace, code.classes(), code.stateful());
            if (next.rules().asserts()) {
                space.setDefaultAssertionStatus(true);
            }
        }
        Substitutes.reset(next.rules().chance());
        called = false;
        invoker = new SolutionInvoker(next.solution(), space);
    }

    @Override
    public Reply call(Call call) {
        CallTarget current = Objects.requireNonNull(target);
        if (called && Operation.headerOf(call.bytes()).receiver() == CallHeader.NEW_SOLUTION) {
            Substitutes.reset(current.rules().chance());
            if (current.rules().reloads()) {
                start(current);
            }
        }
        called = true;
        SolutionInvoker solution = Objects.requireNonNull(invoker);
        Meter.begin(Long.MAX_VALUE, List.of());
        Operation operation = operations(current.api()).of(call.bytes());
        Operation.Arguments arguments = operation.readCall(call.bytes());
        boolean prints = operation.isVoid()
                && current.rules().printing().contains(operation.member().name());
        capture.keepWhole(prints ? call.answerLimit() : 0);
        Substitutes.beginCall();
        Meter.begin(call.budget(), current.barred());
        try {
            // Writing a value may run the student's code too, so all of this is metered.
            Object value = invoke(solution, operation, arguments);
            WireOutput out = new WireOutput(call.answerLimit());
            byte[] answer = prints ? out.text(capture.wholeText()).toByteArray() : operation.writeAnswer(value, out);
            long steps = Meter.used();
            byte[] changed = changedCall(operation, arguments, call);
            Stop swallowed = Meter.stop();
            return swallowed != null
                    ? failure(swallowed, NONE)
                    : new Reply(
                            CallOutcome.RETURNED,
                            steps,
                            answer,
                            changed,
                            solution.reads(),
                            ExceptionKind.OTHER,
                            "",
                            List.of(),
                            capture.take());
        } catch (WireException unsendable) {
            CallOutcome outcome = unsendable.isTooLarge() ? CallOutcome.TOO_LARGE : CallOutcome.ILL_TYPED;
            return failure(outcome, String.valueOf(unsendable.getMessage()), List.of());
        } catch (Throwable thrown) {
            try {
                return failure(unwrap(thrown), changedCall(operation, arguments, call));
            } catch (Throwable fromOwnMethodsOfException) {
                Stop stop = Meter.stop();
                return stop != null
                        ? failure(stop, NONE)
                        : failure(CallOutcome.THREW, unwrap(thrown).getClass().getName(), List.of());
            }
        }
    }

    /** To exit is an ordinary way for a program to end. */
    private static @Nullable Object invoke(SolutionInvoker solution, Operation operation, Operation.Arguments arguments)
            throws ReflectiveOperationException {
        try {
            return solution.invoke(operation, arguments);
        } catch (InvocationTargetException thrown) {
            Stop stop = Meter.stop();
            if (operation.member().kind() != FacadeMember.Kind.MAIN
                    || stop == null
                    || !stop.detail().equals(Meter.EXIT)) {
                throw thrown;
            }
            Meter.begin(0, List.of());
            return null;
        }
    }

    @Override
    public OutputCapture capture() {
        return capture;
    }

    @Override
    public List<Reply.Frame> ownFrames(StackTraceElement[] stack) {
        return Reply.framesIn(code.classes().keySet(), stack);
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
                    ? operation.writeCall(arguments.header(), arguments.values(), new WireOutput(call.answerLimit()))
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
            return failure(CallOutcome.OUT_OF_MEMORY, "", List.of());
        }
        if (thrown instanceof StackOverflowError) {
            return failure(CallOutcome.TOO_DEEP, "", List.of());
        }
        Throwable cause = thrown instanceof ExceptionInInitializerError ? thrown.getCause() : null;
        String detail = cause == null ? String.valueOf(thrown.toString()) : thrown + ": " + cause;
        List<Reply.Frame> frames = ownFrames((cause == null ? thrown : cause).getStackTrace());
        // An exception from a constructor is no rejection of the arguments.
        boolean fromCall = invoker != null && !invoker.endedInConstructor();
        ExceptionKind kind = fromCall ? ExceptionKind.of(thrown) : ExceptionKind.OTHER;
        byte[] answer = fromCall
                ? ThrownException.write(
                        thrown, Objects.requireNonNull(target).rules().exceptions())
                : NONE;
        return new Reply(
                CallOutcome.THREW, Meter.used(), answer, changedCall, NONE, kind, detail, frames, capture.take());
    }

    private Reply failure(CallOutcome outcome, String detail, List<Reply.Frame> frames) {
        return new Reply(outcome, Meter.used(), NONE, NONE, NONE, ExceptionKind.OTHER, detail, frames, capture.take());
    }
}
