package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.assignment.Assignments;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.packs.Packs;
import bitgrade.harness.result.Adjustment;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.StudentResult;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The stored file stands for those that instructors keep, so it is never edited. */
class StoredAssignmentTest {
    private final Assignment assignment =
            Assignments.find("src/test/resources/stored/assignment-1.json", Packs.load(List.of(), List.of()));

    @Test
    void itsExercisesOpenWhole() {
        assertThat(assignment.name()).isEqualTo("week-1");
        assertThat(assignment.seed()).isEqualTo(7);
        assertThat(assignment.tasks())
                .extracting(task -> task.exercise().id() + " " + task.points())
                .containsExactly("mtf 10.0", "cost 2.5");
        Assignment.Task cost = assignment.tasks().get(1);
        assertThat(cost.checks()).extracting(Check::id).doesNotContain("isLinear");
        assertThat(cost.heldBack()).extracting(Check::id).containsExactly("staysExactWithHugeWeights");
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
        return assignment.policy().apply(result.withOrigin(null, time), Locale.ENGLISH);
    }
}
