package bitgrade.harness.judge;

import bitgrade.harness.values.Notation;
import bitgrade.worker.wire.Handle;
import bitgrade.worker.wire.Header;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.lang.reflect.Method;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;

/** Writes calls for people. An object in the worker is named for its type and slot, as in {@code rope2}. */
record CallText(Operations operations) {
    /** As in {@code encode([2, 0])} or {@code rope2 = rope1.concat(rope1)}. */
    String brief(byte[] call) {
        return assignment(call) + receiver(call, "") + invocation(call, Notation.BRIEF);
    }

    /** A statement. The value of the last of several goes into the variable {@code answer}. */
    String java(byte[] call, boolean last) {
        boolean answers = last && operations.of(call).method().getReturnType() != void.class;
        String assignment = assignment(call).isEmpty() ? (answers ? "var answer = " : "") : "var " + assignment(call);
        return assignment + receiver(call, "solution.") + invocation(call, Notation.JAVA) + ";";
    }

    /** The arguments alone, in brackets. */
    String arguments(Operation operation, byte[] call, Notation notation) {
        StringJoiner text = new StringJoiner(", ", "(", ")");
        var values = operation.readCall(call).values();
        for (int i = 0; i < values.length; i++) {
            text.add(
                    values[i] instanceof Handle handle
                            ? name(operation.parameterTypes()[i], handle.slot())
                            : notation.of(values[i]));
        }
        return text.toString();
    }

    private String invocation(byte[] call, Notation notation) {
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
        return slot > Header.SOLUTION ? name(method.getDeclaringClass(), slot) + "." : solution;
    }

    private static String name(Class<?> type, int slot) {
        return StringUtils.uncapitalize(type.getSimpleName()) + slot;
    }
}
