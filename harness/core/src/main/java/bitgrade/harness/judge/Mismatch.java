package bitgrade.harness.judge;

import bitgrade.authoring.content.Copies;
import bitgrade.authoring.content.Values;
import bitgrade.worker.wire.Thrown;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** An answer that is not the reference's, where only that one is right. */
final class Mismatch extends AssertionError {
    Mismatch() {
        super("The answer is not the reference's");
    }

    /** The body of a claim that the solution does as the reference does. */
    static <S, I> Body<I> unlessAgreeing(Class<S> api, Bench bench, BiFunction<S, I, ?> call, boolean mayReject) {
        return new Body<>() {
            @Override
            public void run(Object solution, I input) {
                Object actual = outcome(call, api.cast(solution), Copies.of(input), mayReject);
                if (!Values.equal(
                        actual, outcome(call, api.cast(bench.reference().proxy()), input, mayReject))) {
                    throw new Mismatch();
                }
            }

            @Override
            public boolean comparesArguments() {
                return true;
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
