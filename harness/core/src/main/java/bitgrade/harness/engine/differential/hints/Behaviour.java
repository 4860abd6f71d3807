package bitgrade.harness.engine.differential.hints;

import java.util.List;

/**
 * How a solution did on the distinct cases of one claim. It tells nothing of how the solution works.
 *
 * @param marks for each case 0 if it passed, a positive hash of a wrong answer, or a negative one of an exception or stop
 * @param exponent the slope of its steps if that broke a bound on growth, else 0
 */
public record Behaviour(List<Long> marks, double exponent) {
    /** The mark of a case that is passed by rejecting it, which a solution that rejects everything does too. */
    public static final long REJECTED = Long.MIN_VALUE;
}
