package bitgrade.authoring;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/**
 * What must be true of a solution for each input. An exception, a null or a changed argument fails it without being
 * asked for.
 *
 * @param <S> the exercise's interface
 * @param <I> one input
 */
public interface Claim<S, I> {
    /** The call gives what the reference gives. For contracts with one right answer. */
    void agrees(BiFunction<S, I, ?> call);

    /**
     * Like {@link #agrees}, and the call throws {@link IllegalArgumentException} where the reference does. The cases
     * must hold inputs of both kinds, so that rejecting everything earns nothing.
     */
    void agreesOrRejects(BiFunction<S, I, ?> call);

    /** The judge calls the solution and throws no {@link AssertionError}. For contracts with several right answers. */
    void holds(BiConsumer<S, I> judge);
}
