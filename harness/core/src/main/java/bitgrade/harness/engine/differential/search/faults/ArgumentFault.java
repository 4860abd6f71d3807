package bitgrade.harness.engine.differential.search.faults;

import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Reply;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A mistake that no change to the reference's own code stands for: one argument of one method is taken for another.
 *
 * @param name such as {@code encode Value10#1}, with the number of the argument
 * @param misreadings gives one for each run of calls, as it may remember the earlier ones
 */
public record ArgumentFault(
        String name, String change, Operation operation, Supplier<UnaryOperator<List<@Nullable Object>>> misreadings) {

    /** A solution that is right but for this fault. */
    public CallEndpoint in(CallEndpoint right, Operations operations) {
        return new CallEndpoint() {
            private UnaryOperator<List<@Nullable Object>> misreading = misreadings.get();

            @Override
            public List<Reply> run(CallTarget target, List<Call> calls) {
                misreading = misreadings.get();
                return right.run(target, calls.stream().map(this::misread).toList());
            }

            @Override
            public Reply more(Call call) {
                return right.more(misread(call));
            }

            private Call misread(Call call) {
                Operation called = operations.of(call.bytes());
                if (!called.method().equals(operation.method())) {
                    return call;
                }
                Operation.Arguments arguments = called.readCall(call.bytes());
                Object[] taken =
                        misreading.apply(Arrays.asList(arguments.values())).toArray();
                return new Call(
                        called.writeCall(arguments.header(), taken, new WireOutput()),
                        call.budget(),
                        call.answerLimit());
            }
        };
    }
}
