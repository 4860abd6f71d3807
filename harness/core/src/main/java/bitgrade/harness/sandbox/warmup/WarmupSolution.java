package bitgrade.harness.sandbox.warmup;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commonmark.node.Link;

/** Uses what students do of the JDK, to no other end than that it is loaded. */
public final class WarmupSolution implements WarmupExercise {
    private record Pair(long weight, String name) {}

    @Override
    public Chain chain(int[] values, List<Long> weights, String text, BigInteger big, Optional<Chain> rest) {
        PriorityQueue<Pair> queue =
                new PriorityQueue<>(Comparator.comparingLong(Pair::weight).thenComparing(Pair::name));
        weights.forEach(weight -> queue.add(new Pair(weight, text.replaceAll("[a-c]+", "x"))));
        Map<Integer, List<Integer>> groups = new TreeMap<>();
        Arrays.stream(values)
                .boxed()
                .sorted()
                .forEach(value -> groups.computeIfAbsent(value % 2, key -> new ArrayList<>())
                        .add(value));
        Deque<Integer> stack = new ArrayDeque<>(new LinkedHashSet<>(
                groups.values().stream().flatMap(List::stream).toList()));
        long sum = IntStream.range(0, values.length)
                        .filter(i -> values[i] > 0)
                        .asLongStream()
                        .sum()
                + stack.stream().mapToInt(Integer::intValue).toArray().length
                + Arrays.stream(values)
                        .map(value -> value + 1)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(","))
                        .length()
                + (text.chars().anyMatch(Character::isDigit) ? 1 : 0)
                + String.format(Locale.ROOT, "%d %s", queue.size(), queue.peek())
                        .length()
                + big.multiply(big)
                        .divideAndRemainder(BigInteger.TEN)[0]
                        .toString(2)
                        .length();
        Chain tail =
                rest.map(chain -> chain.equals(new End()) ? chain : new End()).orElseGet(End::new);
        if (values.length == 0) {
            throw new IllegalArgumentException("no values");
        }
        return new Link((int) sum, tail);
    }
}
