package bitgrade.worker;

import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.ReadLog;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds a solution and the objects that it has returned, and calls them. */
public final class SolutionInvoker {
    private final String className;
    private final ClassLoader loader;
    private final Map<Integer, @Nullable Object> objects = new HashMap<>();
    private final List<ReadLog> logs = new ArrayList<>();
    private @Nullable Object solution;

    /** The solution is made at the first call, so that its constructor is metered too. */
    public SolutionInvoker(String className, ClassLoader loader) {
        this.className = className;
        this.loader = loader;
    }

    /** Returns the method's value, with a handle in place of an object that stays here. */
    public @Nullable Object invoke(Operation operation, Operation.Arguments arguments)
            throws ReflectiveOperationException {
        CallHeader header = arguments.header();
        logs.clear();
        @Nullable Object[] values = arguments.values().clone();
        Class<?>[] types = operation.parameterTypes();
        for (int i = 0; i < values.length; i++) {
            values[i] = prepare(values[i], types[i], header.watches(i));
        }
        Object receiver =
                header.receiver() > CallHeader.SOLUTION ? objects.get(header.receiver()) : solution(header.receiver());
        Object value = operation.method().invoke(receiver, values);
        if (header.resultSlot() == 0) {
            return value;
        }
        objects.put(header.resultSlot(), value);
        return value == null ? null : new ObjectHandle(header.resultSlot());
    }

    /** Whether the solution's constructor has returned. */
    boolean hasSolution() {
        return solution != null;
    }

    /** The reads of the last call's watched arguments, in order. */
    byte[] reads() {
        WireOutput out = new WireOutput();
        for (ReadLog log : logs) {
            log.write(out);
        }
        return out.toByteArray();
    }

    private @Nullable Object prepare(@Nullable Object value, Class<?> type, boolean watched) {
        if (value instanceof ObjectHandle handle) {
            return objects.get(handle.slot());
        }
        if (value == null || !(watched || type == CharSequence.class)) {
            return value;
        }
        ReadLog log = new ReadLog();
        if (watched) {
            logs.add(log);
        }
        return value instanceof List<?> list ? new CountingList<>(list, log) : new CountingText(value.toString(), log);
    }

    private Object solution(int receiver) throws ReflectiveOperationException {
        if (solution == null || receiver == CallHeader.NEW_SOLUTION) {
            solution = null;
            Constructor<?> constructor = Class.forName(className, true, loader).getDeclaredConstructor();
            constructor.setAccessible(true);
            solution = constructor.newInstance();
        }
        return solution;
    }
}
