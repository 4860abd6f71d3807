package bitgrade.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.MoveToFront;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.mtf.MoveToFrontChecks;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.reference.MoveToFrontReference;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whatever an illustrator does, the result is the same but for its figures. */
class IllustratorSafetyTest {
    private static final Exercise PLAIN =
            Exercise.of("mtf", MoveToFront.class, MoveToFrontReference.class, MoveToFrontChecks.class);
    private static final List<Figure> DRAWN = List.of(Figure.tree(Figure.Node.of("drawn")));
    private static final int NO_CHECK_GIVES_THIS = -7;

    static class DoesNotEncode extends MoveToFrontReference {
        @Override
        public int[] encode(int[] values) {
            long sum = 0;
            for (int i = 0; values.length == 1 && values[0] == NO_CHECK_GIVES_THIS && i < 100_000_000; i++) {
                sum += i;
            }
            return sum == 0 ? values.clone() : new int[0];
        }
    }

    static class Draws implements Illustrator<MoveToFront> {
        @Override
        public List<Figure> draw(FailedCall<MoveToFront> call) {
            call.solution().encode(new int[] {1});
            return DRAWN;
        }
    }

    static class Throws implements Illustrator<MoveToFront> {
        @Override
        public List<Figure> draw(FailedCall<MoveToFront> call) {
            throw new StackOverflowError();
        }
    }

    static class AsksTooOften implements Illustrator<MoveToFront> {
        @Override
        public List<Figure> draw(FailedCall<MoveToFront> call) {
            Collections.nCopies(FailedCall.FURTHER_CALLS + 1, new int[] {1}).forEach(call.solution()::encode);
            return DRAWN;
        }
    }

    static class GetsTheStudentStopped implements Illustrator<MoveToFront> {
        @Override
        public List<Figure> draw(FailedCall<MoveToFront> call) {
            call.solution().encode(new int[] {NO_CHECK_GIVES_THIS});
            return DRAWN;
        }
    }

    @Test
    void aFailingIllustratorChangesNothing() {
        ExerciseResult plain = grade(PLAIN);
        assertThat(plain.score()).isStrictlyBetween(0.0, plain.maxScore());
        assertThat(grade(PLAIN.illustratedBy(Throws.class))).isEqualTo(plain);
        assertThat(grade(PLAIN.illustratedBy(AsksTooOften.class))).isEqualTo(plain);
        assertThat(grade(PLAIN.illustratedBy(GetsTheStudentStopped.class))).isEqualTo(plain);
        ExerciseResult drawn = grade(PLAIN.illustratedBy(Draws.class));
        assertThat(drawn).isNotEqualTo(plain);
        assertThat(drawn.score()).isEqualTo(plain.score());
    }

    private static ExerciseResult grade(Exercise exercise) {
        try (Grading grading = new Grading(exercise)) {
            return grading.gradeHere(DoesNotEncode.class);
        }
    }
}
