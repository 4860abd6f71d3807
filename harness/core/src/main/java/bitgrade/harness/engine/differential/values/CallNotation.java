package bitgrade.harness.engine.differential.values;

import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.lang.reflect.Method;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes calls for people. An object in the worker is named for its type and slot, as in {@code rope2}. */
public record CallNotation(Operations operations) {
    /** As in {@code encode([2, 0])} or {@code rope2 = rope1.concat(rope1)}. */
    public String brief(byte[] call) {
        return assignment(call) + receiver(call, "") + invocation(call, ValueNotation.BRIEF);
    }

    /** As results name it: a constructor by its class. */
    public static String nameOf(Method method) {
        FacadeMember member = FacadeMember.of(method);
        return member.kind() == FacadeMember.Kind.CONSTRUCTOR ? member.type() : member.name();
    }

    /** Whether {@link #java} can write it. */
    public boolean isExpression(byte[] call) {
        Operation operation = operations.of(call);
        return operation.member().kind() != FacadeMember.Kind.MAIN
                && (!operation.givesObjects()
                        || ObjectHandle.standsFor(operation.method().getReturnType()));
    }

    /** As a student would declare it, less its modifiers. */
    public static String declaration(Operation operation) {
        FacadeMember member = operation.member();
        if (member.kind() == FacadeMember.Kind.MAIN) {
            return "static void main(String[])";
        }
        String parameters = member.isField()
                ? ""
                : Stream.of(operation.parameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(", ", "(", ")"));
        return member.kind() == FacadeMember.Kind.CONSTRUCTOR
                ? member.type() + parameters
                : (member.needsReceiver() ? "" : "static ")
                        + operation.method().getReturnType().getSimpleName() + " " + member.name() + parameters;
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
            Class<?> objects = ObjectHandle.heldIn(operation.method().getGenericParameterTypes()[i]);
            text.add(notation.of(values[i], objects != null ? objects : operation.owner()));
        }
        return text.toString();
    }

    private String invocation(byte[] call, ValueNotation notation) {
        Operation operation = operations.of(call);
        FacadeMember member = operation.member();
        if (member.kind() == FacadeMember.Kind.MAIN) {
            return member.usage() + "() < "
                    + notation.of(operation.readCall(call).values()[0]);
        }
        return member.usage() + (member.isField() ? "" : arguments(operation, call, notation));
    }

    private String assignment(byte[] call) {
        int slot = Operation.headerOf(call).resultSlot();
        Class<?> type = ObjectHandle.heldIn(operations.of(call).method().getGenericReturnType());
        if (type == null) {
            return "";
        }
        String name = ValueNotation.variable(type, slot);
        return (type == operations.of(call).method().getReturnType() ? name : "[" + name + ", …]") + " = ";
    }

    private String receiver(byte[] call, String solution) {
        Operation operation = operations.of(call);
        int slot = Operation.headerOf(call).receiver();
        return slot > CallHeader.SOLUTION
                ? ValueNotation.variable(operation.owner(), slot) + "."
                : operation.member().needsReceiver() ? solution : "";
    }
}
