package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.grading.deadline.ScoreAdjuster;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.file.AssignmentFinder;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.result.Adjustment;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Handin;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The stored file stands for those that instructors keep, so it is never edited. */
class StoredAssignmentTest {
    private final Assignment assignment = AssignmentFinder.find(
            "src/test/resources/stored/assignment-1.json",
            EngineLoader.builtIn().catalogue());

    @Test
    void itsExercisesOpenWhole() {
        assertThat(assignment.name()).isEqualTo("week-1");
        assertThat(assignment.seed()).isEqualTo(7);
        assertThat(assignment.tasks())
                .extracting(task -> task.exercise().id() + " " + task.points())
                .containsExactly("mtf 10.0", "cost 2.5");
        Assignment.Task cost = assignment.tasks().get(1);
        assertThat(cost.checks()).extracting(CheckDescriptor::id).doesNotContain("isLinear");
        assertThat(cost.heldBack())
                .extracting(CheckDescriptor::id)
                .containsExactly(
                        "staysExactWithHugeWeights",
                        "staysExactWithHugeWeights[edges]",
                        "staysExactWithHugeWeights[large]");
    }

    @Test
    void itsPolicyGivesTheSameScores() {
        assertThat(handedIn("plain", "2026-10-06T22:10:00Z").score()).isEqualTo(10);
        assertThat(handedIn("plain", "2026-10-06T22:20:00Z").score()).isEqualTo(9);
        assertThat(handedIn("plain", "2026-12-01T00:00:00Z").score()).isEqualTo(5);
        StudentResult extended = handedIn("sample", "2026-10-09T12:00:00Z");
        assertThat(extended.score()).isEqualTo(8.5);
        assertThat(extended.adjustments())
                .extracting(Adjustment::kind)
                .containsExactly(Adjustment.Kind.EXTENSION, Adjustment.Kind.MANUAL);
    }

    private StudentResult handedIn(String student, String time) {
        var exercise =
                new ExerciseResult("mtf", "", ExerciseResult.Status.PASSED, 10, 10, null, null, List.of(), List.of());
        var environment = new StudentResult.Environment("1", 17, List.of());
        var result = StudentResult.judged(student, "week-1", 7, List.of(), false, List.of(exercise), environment, 0);
        Handin handin = new Handin(student, null, time);
        return new ScoreAdjuster(assignment.policy(), List.of(handin), Locale.ENGLISH).apply(result.withHandin(handin));
    }
}
