package bitgrade.authoring;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * The inputs of a claim, tried in the order in which they are added: examples, the smallest, edges, random, large.
 *
 * <p>A check runs again for each student, so anything costly to make belongs inside the lambdas, which do not.
 */
public final class Cases<I> {
    /** For the judge: one group of inputs, of the three kinds below. */
    public sealed interface Group<I> {}

    /** Inputs given one by one; {@code exhaustive} if no smaller input exists outside them. */
    public record Listed<I>(Supplier<? extends List<? extends I>> inputs, boolean exhaustive) implements Group<I> {}

    /** Seeded random inputs of rising size. */
    public record Drawn<I>(int count, Gen<? extends I> gen) implements Group<I> {}

    /** The member of a family at one large size. */
    public record Large<I>(int size, IntFunction<? extends I> family) implements Group<I> {}

    private final List<Group<I>> groups;

    private Cases(List<Group<I>> groups) {
        this.groups = List.copyOf(groups);
    }

    /** Starts with these inputs, which may be none. */
    @SafeVarargs
    public static <I> Cases<I> of(I... examples) {
        List<I> inputs = new ArrayList<>();
        for (I example : examples) {
            inputs.add(example);
        }
        return new Cases<>(List.of(new Listed<>(() -> inputs, false)));
    }

    /** Adds all the smallest inputs. A failure among them needs no shrinking. */
    public Cases<I> smallest(Supplier<? extends List<? extends I>> inputs) {
        return and(new Listed<>(inputs, true));
    }

    /** Adds inputs at the boundaries of the contract. They are not shrunk, so keep them short. */
    public Cases<I> edges(Supplier<? extends List<? extends I>> inputs) {
        return and(new Listed<>(inputs, false));
    }

    /** Adds random inputs, which must be small enough for the slowest right method. */
    public Cases<I> random(int count, Gen<? extends I> gen) {
        return and(new Drawn<>(count, gen));
    }

    /**
     * Adds one large input. The family must give a valid input at every size from 1 up: a failure shrinks through it,
     * and a solution too slow for the full size passes if it is right on the smaller ones that it can finish.
     */
    public Cases<I> large(int size, IntFunction<? extends I> family) {
        return and(new Large<>(size, family));
    }

    /** For the judge: the groups, in order. */
    public List<Group<I>> groups() {
        return groups;
    }

    private Cases<I> and(Group<I> group) {
        List<Group<I>> more = new ArrayList<>(groups);
        more.add(group);
        return new Cases<>(more);
    }
}
