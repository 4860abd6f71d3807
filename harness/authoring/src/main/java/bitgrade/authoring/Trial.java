package bitgrade.authoring;

import java.util.function.IntFunction;

/**
 * The parameter of a check that tries a solution on many inputs.
 *
 * <p>A check must be deterministic: its cases are made once for a run, and a case that a student answers exactly as
 * the reference did passes without being judged again.
 *
 * @param <S> the exercise's interface
 */
public interface Trial<S> {
    /** The reference solution, for making inputs and for judging answers. */
    S reference();

    /** Starts a claim about each of these cases. */
    <I> Claim<S, I> forAll(Cases<I> cases);

    /**
     * Starts a claim about the inputs of a family at sizes that double from {@code from} to {@code to}: the answers are
     * right, and the steps that they take grow no faster than {@code bound}.
     */
    <I> Claim<S, I> growing(Bound bound, int from, int to, IntFunction<I> family);
}
