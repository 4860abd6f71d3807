package bitgrade.harness.engine.differential.search.sequences;

import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.values.ValueTrees;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.util.List;
import java.util.stream.IntStream;

/** How large the arguments of a sequence are: its largest lone number, or its longest text or collection. */
public final class SequenceSizes {
    /** Even an exponential method finishes at this size. */
    public static final int ALWAYS_SMALL = 12;

    private SequenceSizes() {}

    public static int sizeOf(Operations operations, List<byte[]> calls) {
        return Step.allOf(operations, calls).stream()
                .filter(step -> !Members.isMain(step.operation()))
                .flatMap(step -> step.arguments().stream())
                .mapToInt(ValueTrees::sizeOf)
                .max()
                .orElse(0);
    }

    /** The same calls, with no argument above a size. They may not be valid. */
    public static List<byte[]> cutTo(int size, Operations operations, List<byte[]> calls) {
        List<Step> steps = Step.allOf(operations, calls);
        return IntStream.range(0, calls.size())
                .mapToObj(i -> steps.get(i)
                        .mapArguments(argument -> ValueTrees.cutTo(size, argument))
                        .bytes(Operation.headerOf(calls.get(i)).receiver() == CallHeader.NEW_SOLUTION))
                .toList();
    }
}
