package bitgrade.harness.engine.differential.search.faults;

import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.values.ValueTrees;
import bitgrade.harness.engine.differential.values.ValueNotation;
import bitgrade.worker.wire.Operation;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One argument of one method, and the faults that can be made there. */
record ArgumentPlace(Operation operation, int index) {
    ArgumentFault takingFor(Object value, Object other) {
        return changing(
                "Value"
                        + (value instanceof Character letter
                                ? (int) letter
                                : value instanceof Byte bits ? Byte.toUnsignedInt(bits) : ((Number) value).intValue()),
                "takes " + ValueNotation.BRIEF.of(value) + " for " + ValueNotation.BRIEF.of(other),
                argument -> mapUnits(argument, unit -> unit.equals(value) ? other : unit));
    }

    ArgumentFault cuttingAt(int length) {
        return changing(
                "Cut" + length, "reads only " + length + " elements", argument -> ValueTrees.cutTo(length, argument));
    }

    ArgumentFault cachingByLength() {
        return fault("CacheByLength", "uses that of the last call if it is as long", () -> {
            @Nullable Object[] last = new Object[1];
            return arguments -> {
                Object argument = arguments.get(index);
                last[0] =
                        last[0] != null && argument != null && ValueTrees.sizeOf(last[0]) == ValueTrees.sizeOf(argument)
                                ? last[0]
                                : argument;
                return with(arguments, last[0]);
            };
        });
    }

    ArgumentFault cachingByTheOthers() {
        return fault("CacheWithout", "is left out of the key under which answers are kept", () -> {
            Map<ByteBuffer, @Nullable Object> first = new HashMap<>();
            List<@Nullable Object> sample = new ArrayList<>();
            return arguments -> {
                if (sample.isEmpty()) {
                    sample.add(arguments.get(index));
                }
                ByteBuffer key =
                        ByteBuffer.wrap(new Step(operation, 0, 0, with(arguments, sample.get(0))).bytes(false));
                first.putIfAbsent(key, arguments.get(index));
                return with(arguments, first.get(key));
            };
        });
    }

    /** The characters of a text, and else the leaves of a value. */
    static List<Object> unitsOf(@Nullable Object argument) {
        return ValueTrees.leaves(argument).stream()
                .<Object>flatMap(leaf ->
                        leaf instanceof String text ? text.chars().mapToObj(unit -> (char) unit) : Stream.of(leaf))
                .toList();
    }

    static Object mapUnits(Object argument, UnaryOperator<Object> change) {
        return ValueTrees.mapLeaves(
                argument,
                leaf -> leaf instanceof String text
                        ? text.chars()
                                .mapToObj(unit -> change.apply((char) unit).toString())
                                .collect(Collectors.joining())
                        : change.apply(leaf));
    }

    private ArgumentFault changing(String kind, String what, UnaryOperator<Object> change) {
        return fault(kind, what, () -> arguments -> {
            Object argument = arguments.get(index);
            return with(arguments, argument == null ? null : change.apply(argument));
        });
    }

    private ArgumentFault fault(String kind, String what, Supplier<UnaryOperator<List<@Nullable Object>>> misreadings) {
        return new ArgumentFault(
                operation.member().name() + " " + kind + "#" + (index + 1),
                "argument " + (index + 1) + " " + what,
                operation,
                misreadings);
    }

    private List<@Nullable Object> with(List<@Nullable Object> arguments, @Nullable Object argument) {
        return new Step(operation, 0, 0, arguments).with(index, argument).arguments();
    }
}
