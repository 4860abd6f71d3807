package bitgrade.harness.engine.differential.search.sequences;

import bitgrade.authoring.content.Values;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.values.ValueTrees;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the sequences that are a little simpler than a given one, the boldest changes first. */
public final class SequenceShrinker {
    private SequenceShrinker() {}

    public static Stream<List<Step>> simplerThan(List<Step> steps) {
        Stream<List<Step>> arguments = IntStream.range(0, steps.size())
                .boxed()
                .filter(at -> !Members.isMain(steps.get(at).operation()))
                .flatMap(at -> {
                    Step step = steps.get(at);
                    return IntStream.range(0, step.arguments().size())
                            .boxed()
                            .flatMap(index -> simpler(step.arguments().get(index))
                                    .map(value -> replaced(steps, at, step.with(index, value))));
                });
        return Stream.concat(shorter(steps), arguments);
    }

    private static Stream<Object> simpler(@Nullable Object value) {
        if (value instanceof Number number) {
            BigDecimal exact = ValueTrees.decimal(number);
            return Stream.concat(
                            Stream.of(BigDecimal.ZERO, BigDecimal.ONE, exact.abs()),
                            Stream.iterate(
                                            exact.toBigInteger().shiftRight(1),
                                            gap -> gap.abs().bitLength() > 1,
                                            gap -> gap.divide(BigInteger.TWO))
                                    .map(gap -> exact.subtract(new BigDecimal(gap))))
                    .flatMap(each -> Stream.of(each, exact.subtract(BigDecimal.valueOf(exact.signum()))))
                    .distinct()
                    .filter(each -> each.abs().compareTo(exact.abs()) < 0
                            || (exact.signum() < 0 && each.compareTo(exact.abs()) == 0))
                    .sorted(Comparator.comparing(BigDecimal::abs))
                    .map(each -> ValueTrees.like(number, each));
        }
        if (value instanceof String text) {
            return shorter(text.codePoints().mapToObj(Character::toString).toList())
                    .map(letters -> String.join("", letters));
        }
        if (value == null || ValueTrees.isLeaf(value)) {
            return Stream.empty();
        }
        List<@Nullable Object> parts = Values.parts(value);
        Stream<List<@Nullable Object>> changed = IntStream.range(0, parts.size())
                .boxed()
                .flatMap(at -> simpler(parts.get(at)).map(part -> replaced(parts, at, part)));
        Stream<Object> links = parts.stream()
                .filter(part -> value instanceof Record && part != null && part.getClass() == value.getClass())
                .map(Object.class::cast);
        return Stream.concat(
                links,
                Stream.concat(ValueTrees.isSequence(value) ? shorter(parts) : Stream.empty(), changed)
                        .map(each -> ValueTrees.rebuilt(value, each)));
    }

    /** Without a half, then without a quarter, and so on, each from the end. */
    private static <T extends @Nullable Object> Stream<List<T>> shorter(List<T> items) {
        return Stream.iterate(items.size(), cut -> cut > 0, cut -> cut / 2)
                .flatMap(cut -> Stream.iterate(items.size(), end -> end > 0, end -> end - cut)
                        .map(end -> {
                            List<T> fewer = new ArrayList<>(items);
                            fewer.subList(Math.max(0, end - cut), end).clear();
                            return fewer;
                        }));
    }

    private static <T extends @Nullable Object> List<T> replaced(List<T> items, int index, T item) {
        List<T> changed = new ArrayList<>(items);
        changed.set(index, item);
        return changed;
    }
}
