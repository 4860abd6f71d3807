package bitgrade.harness.grading.folder;

import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.support.text.Truncation;
import java.util.List;
import java.util.Optional;

/**
 * What a run remembers of one student. A whole class of these must fit in memory.
 *
 * @param result without counterexamples and curves, with short messages and each exercise's first compile error
 * @param before the score that the output folder held until now
 */
public record StudentOutcome(StudentResult result, Optional<Double> before) {
    /** Room for the whole of a reason that the class page shows, in French too. */
    private static final int MOST_CHARACTERS = 400;

    public static StudentOutcome of(StudentResult result, Optional<StudentResult> earlier) {
        List<ExerciseResult> brief = result.exercises().stream()
                .map(exercise -> exercise.summarised(text -> Truncation.toWords(MOST_CHARACTERS, text)))
                .toList();
        return new StudentOutcome(result.withExercises(brief), earlier.map(StudentResult::score));
    }

    /** The earlier score, if it was another. */
    public Optional<Double> movedFrom() {
        return before.filter(score -> score != result.score());
    }
}
