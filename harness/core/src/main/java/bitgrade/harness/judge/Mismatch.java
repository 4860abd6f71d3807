package bitgrade.harness.judge;

import bitgrade.harness.values.Values;
import bitgrade.worker.wire.Thrown;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** An answer that is not the reference's, where only that one is right. */
final class Mismatch extends AssertionError {
    Mismatch() {
        super("The answer is not the reference's");
    }

    /** The body of a claim that the solution does as the reference does. */
    static <S, I> Body<I> unlessAgreeing(Class<S> api, S reference, BiFunction<S, I, ?> call, boolean mayReject) {
        return (solution, input) -> {
            if (!Values.equal(
                    outcome(call, api.cast(solution), input, mayReject), outcome(call, reference, input, mayReject))) {
                throw new Mismatch();
            }
        };
    }

    private static <S, I> @Nullable Object outcome(BiFunction<S, I, ?> call, S solution, I input, boolean mayReject) {
        try {
            return call.apply(solution, input);
        } catch (IllegalArgumentException rejection) {
            if (mayReject) {
                return Thrown.ILLEGAL_ARGUMENT;
            }
            throw rejection;
        }
    }
}
