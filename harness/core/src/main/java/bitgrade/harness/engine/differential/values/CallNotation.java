package bitgrade.harness.engine.differential.values;

import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.lang.reflect.Method;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;

/** Writes calls for people. An object in the worker is named for its type and slot, as in {@code rope2}. */
public record CallNotation(Operations operations) {
    /** As in {@code encode([2, 0])} or {@code rope2 = rope1.concat(rope1)}. */
    public String brief(byte[] call) {
        return assignment(call) + receiver(call, "") + invocation(call, ValueNotation.BRIEF);
    }

    /** A statement. The value of the last of several goes into the variable {@code answer}. */
    public String java(byte[] call, boolean last) {
        boolean answers = last && operations.of(call).method().getReturnType() != void.class;
        String assignment = assignment(call).isEmpty() ? (answers ? "var answer = " : "") : "var " + assignment(call);
        return assignment + receiver(call, "solution.") + invocation(call, ValueNotation.JAVA) + ";";
    }

    /** The arguments alone, in brackets. */
    public String arguments(Operation operation, byte[] call, ValueNotation notation) {
        StringJoiner text = new StringJoiner(", ", "(", ")");
        var values = operation.readCall(call).values();
        for (int i = 0; i < values.length; i++) {
            text.add(
                    values[i] instanceof ObjectHandle handle
                            ? name(operation.parameterTypes()[i], handle.slot())
                            : notation.of(values[i]));
        }
        return text.toString();
    }

    private String invocation(byte[] call, ValueNotation notation) {
        Operation operation = operations.of(call);
        return operation.method().getName() + arguments(operation, call, notation);
    }

    private String assignment(byte[] call) {
        int slot = Operation.headerOf(call).resultSlot();
        return slot == 0 ? "" : name(operations.of(call).method().getReturnType(), slot) + " = ";
    }

    private String receiver(byte[] call, String solution) {
        Method method = operations.of(call).method();
        int slot = Operation.headerOf(call).receiver();
        return slot > CallHeader.SOLUTION ? name(method.getDeclaringClass(), slot) + "." : solution;
    }

    private static String name(Class<?> type, int slot) {
        return StringUtils.uncapitalize(type.getSimpleName()) + slot;
    }
}
