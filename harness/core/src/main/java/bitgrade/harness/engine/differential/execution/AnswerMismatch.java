package bitgrade.harness.engine.differential.execution;

import bitgrade.authoring.content.Copies;
import bitgrade.authoring.content.Values;
import bitgrade.worker.wire.ExceptionKind;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** An answer that is not the reference's, where only that one is right. */
public final class AnswerMismatch extends AssertionError {
    public AnswerMismatch() {
        super("The answer is not the reference's");
    }

    /** The body of a claim that the solution does as the reference does. */
    public static <S, I> CheckBody<I> unlessAgreeing(
            Class<S> api, ExerciseCache cache, BiFunction<S, I, ?> call, boolean mayReject) {
        return new CheckBody<>() {
            @Override
            public void run(Object solution, I input) {
                Object actual = outcome(call, api.cast(solution), Copies.of(input), mayReject);
                S reference = api.cast(cache.reference().proxy());
                if (!CurrentSolution.during(
                        reference, () -> Values.equal(actual, outcome(call, reference, input, mayReject)))) {
                    throw new AnswerMismatch();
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
                return ExceptionKind.ILLEGAL_ARGUMENT;
            }
            throw rejection;
        }
    }
}
