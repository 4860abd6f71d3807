package bitgrade.harness.run;

import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.Shortened;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a run remembers of one student. A whole class of these must fit in memory.
 *
 * @param result without counterexamples and curves, with short messages and each exercise's first compile error
 * @param before the score that the output folder held until now
 */
public record Outcome(StudentResult result, Optional<Double> before) {
    /** Room for the whole of a reason that the class page shows, in French too. */
    private static final int MOST_CHARACTERS = 400;

    static Outcome of(StudentResult result, Optional<StudentResult> earlier) {
        StudentResult brief = result.withExercises(
                result.exercises().stream().map(Outcome::brief).toList());
        return new Outcome(brief, earlier.map(StudentResult::score));
    }

    /** The earlier score, if it was another. */
    public Optional<Double> movedFrom() {
        return before.filter(score -> score != result.score());
    }

    private static ExerciseResult brief(ExerciseResult exercise) {
        return new ExerciseResult(
                exercise.id(),
                exercise.title(),
                exercise.status(),
                exercise.score(),
                exercise.maxScore(),
                exercise.solution(),
                cut(exercise.message()),
                exercise.compileErrors().stream().limit(1).toList(),
                exercise.checks().stream().map(Outcome::brief).toList(),
                exercise.absent());
    }

    private static CheckResult brief(CheckResult check) {
        return new CheckResult(
                check.id().intern(),
                check.name().intern(),
                check.kind(),
                check.status(),
                check.score(),
                check.maxScore(),
                check.cause(),
                check.method(),
                cut(check.message()),
                check.hint(),
                null,
                null,
                null);
    }

    private static @Nullable String cut(@Nullable String text) {
        return text == null ? null : Shortened.toWords(MOST_CHARACTERS, text);
    }
}
