package bitgrade.harness.output.advice;

import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.exercise.Statement;
import bitgrade.harness.model.result.ExerciseResult;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The exercise to begin with.
 *
 * @param statement the file of a kit that holds it; null outside a kit
 * @param stub the file in which a placeholder exception was thrown, if any was
 */
public record StartingPoint(
        ExerciseResult exercise,
        @Nullable String statement,
        @Nullable String stub) {
    static StartingPoint with(ExerciseResult exercise, boolean inKit) {
        String stub = exercise.checks().stream()
                .map(check -> check.counterexample())
                .filter(Objects::nonNull)
                .flatMap(example -> example.frames().stream())
                .map(Counterexample.Frame::file)
                .findFirst()
                .orElse(null);
        return new StartingPoint(exercise, inKit ? Statement.pathInKit(exercise.id()) : null, stub);
    }
}
