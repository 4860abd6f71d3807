package bitgrade.harness.engine.differential.search.play;

import bitgrade.harness.engine.differential.search.values.ValueTrees;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One call of a sequence, with its arguments as values. Objects go by slots, which are renumbered when it is played.
 *
 * @param receiver 0 for the solution, or where none is needed
 * @param result the slot of the first object that it returns, or 0
 */
public record Step(Operation operation, int receiver, int result, List<@Nullable Object> arguments) {
    public static List<Step> allOf(Operations operations, List<byte[]> calls) {
        return calls.stream()
                .map(call -> {
                    Operation.Arguments arguments = operations.of(call).readCall(call);
                    return new Step(
                            operations.of(call),
                            Math.max(CallHeader.SOLUTION, arguments.header().receiver()),
                            arguments.header().resultSlot(),
                            Arrays.asList(arguments.values()));
                })
                .toList();
    }

    /** The first call of a solution that keeps state renews it. */
    public byte[] bytes(boolean renews) {
        return operation.writeCall(
                new CallHeader(renews ? CallHeader.NEW_SOLUTION : receiver, result, 0),
                arguments.toArray(),
                new WireOutput());
    }

    public Step with(int index, @Nullable Object argument) {
        List<@Nullable Object> changed = new ArrayList<>(arguments);
        changed.set(index, argument);
        return new Step(operation, receiver, result, changed);
    }

    public Step mapArguments(UnaryOperator<Object> change) {
        List<@Nullable Object> changed = new ArrayList<>(arguments);
        changed.replaceAll(argument -> argument == null ? null : change.apply(argument));
        return new Step(operation, receiver, result, changed);
    }

    /** With other slots for the objects that it uses, and for its result. */
    public Step renumbered(IntUnaryOperator slots, int newResult) {
        Step moved = mapArguments(argument -> ValueTrees.mapLeaves(
                argument,
                leaf -> leaf instanceof ObjectHandle handle
                        ? new ObjectHandle(slots.applyAsInt(handle.slot()))
                        : leaf));
        return new Step(
                operation,
                receiver == 0 ? 0 : slots.applyAsInt(receiver),
                result == 0 ? 0 : newResult,
                moved.arguments);
    }

    /** The slots of the objects that it uses. */
    public IntStream slots() {
        return IntStream.concat(IntStream.of(receiver).filter(slot -> slot > 0), ValueTrees.slotsIn(arguments));
    }

    @Nullable
    public Class<?> resultType() {
        return ObjectHandle.heldIn(operation.method().getGenericReturnType());
    }
}
