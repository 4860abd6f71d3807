package bitgrade.harness.run;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.assignment.Policy;
import bitgrade.harness.intake.Handin;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.StudentResult;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The whole class as the policy sees it before anyone is graded, so that every shard reads the policy alike. */
public final class Register {
    private final UnaryOperator<StudentResult> complete;
    private final Locale language;
    private final List<StudentResult> everyone;
    private final Policy policy;
    private final List<String> warnings;

    /** {@code complete} adds to a result what only the roster knows. */
    public Register(
            List<Handin> handins, Assignment assignment, UnaryOperator<StudentResult> complete, Locale language) {
        this.complete = complete;
        this.language = language;
        this.everyone = handins.stream()
                .map(handin -> complete.apply(withFullMarks(handin, assignment)))
                .toList();
        this.policy = assignment.policy().among(everyone);
        this.warnings = assignment.policy().unmatched(everyone);
    }

    public StudentResult adjust(StudentResult result) {
        return policy.apply(complete.apply(result), language);
    }

    /** About entries of the policy that name nobody or several, and students whose lateness is unknown. */
    public List<String> warnings() {
        return warnings;
    }

    /** Stands for what the policy does to this class. */
    String hash() {
        Digest digest = new Digest();
        everyone.stream()
                .map(this::adjust)
                .filter(result ->
                        !result.adjustments().isEmpty() || result.timing().deadline() != null)
                .forEach(result -> digest.add(
                        result.student(), result.adjustments(), result.timing().deadline()));
        return digest.hex();
    }

    /** With points to lose, so that a penalty shows. */
    private static StudentResult withFullMarks(Handin handin, Assignment assignment) {
        double points = assignment.maxScore();
        ExerciseResult all = new ExerciseResult(
                "", "", ExerciseResult.Status.PASSED, points, points, null, null, List.of(), List.of());
        StudentResult.Environment none = new StudentResult.Environment("", 0, List.of());
        return StudentResult.judged(
                        handin.id(), assignment.name(), assignment.seed(), List.of(), false, List.of(all), none, 0)
                .withOrigin(handin.origin(), handin.submitted());
    }
}
