package bitgrade.harness.sandbox.warmup;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Takes and gives the kinds of value that exercises do. */
public interface WarmupExercise {
    /** A chain of numbers. */
    sealed interface Chain {}

    /** Its end. */
    record End() implements Chain {}

    /** One link. */
    record Link(int value, Chain rest) implements Chain {}

    Chain chain(int[] values, List<Long> weights, String text, BigInteger big, Optional<Chain> rest);
}
