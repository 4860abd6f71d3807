package bitgrade.harness.output.advice;

import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.HintedCall;
import bitgrade.harness.model.evidence.Suspect;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A check that earned nothing, with its exercise. */
public record LostCheck(ExerciseResult exercise, CheckResult check) {

    static List<LostCheck> in(ExerciseResult exercise) {
        // A compile error is told even where all the checks are left for final grading.
        boolean onlyWitnesses = !exercise.ran() && exercise.checks().stream().allMatch(CheckResult::leftForFinal);
        return exercise.checks().stream()
                .filter(check -> onlyWitnesses || !check.leftForFinal())
                .filter(check -> check.status() != CheckResult.Status.PASSED && !check.broken())
                .map(check -> new LostCheck(exercise, check))
                .toList();
    }

    public double points() {
        return check.maxScore() - check.score();
    }

    /** Its part of what the exercise lost. Checks are rounded one by one, so their points may not add up to that. */
    double share() {
        double all = in(exercise).stream().mapToDouble(LostCheck::points).sum();
        return all == 0 ? 0 : points() * (exercise.maxScore() - exercise.score()) / all;
    }

    /** The errors that cost this check. */
    List<CompileError> compileErrors() {
        return exercise.ran() ? Objects.requireNonNullElse(check.compileErrors(), List.of()) : exercise.compileErrors();
    }

    /** Equal for checks that fail in the same way: at one line in any exercise, or else in one method. */
    List<Object> symptom() {
        Counterexample example = check.counterexample();
        Counterexample.Frame top = top();
        boolean thrown = mayHaveThrown() || check.cause() == Cause.BARRED_API;
        return thrown && example != null && top != null && top.line() > 0
                ? List.of(topic(), example.actual(), top)
                : List.of(topic(), exercise.id(), method());
    }

    /** Those that bear on this check, the likeliest first. */
    List<Suspect> suspects() {
        return exercise.suspects().stream()
                .filter(suspect -> suspect.checks().contains(check.id()))
                .toList();
    }

    /** The call that a hint of this check is about. */
    @Nullable
    HintedCall hinted() {
        Counterexample example = check.counterexample();
        return check.hint() == null || example == null
                ? check.otherFault()
                : new HintedCall(example.call(), check.hint());
    }

    /** The kind of fault, as the end of a message's key. */
    String topic() {
        Cause cause = check.cause();
        return cause == null ? "OTHER" : cause.name();
    }

    /** The method at fault, or the check's name if none is known. */
    String method() {
        return Objects.requireNonNullElse(check.method(), check.name());
    }

    boolean sameMethodAs(LostCheck other) {
        return exercise.id().equals(other.exercise.id()) && method().equals(other.method());
    }

    private boolean mayHaveThrown() {
        return check.cause() == Cause.EXCEPTION || check.cause() == Cause.NOT_REJECTED;
    }

    private Counterexample.@Nullable Frame top() {
        Counterexample example = check.counterexample();
        return example == null || example.frames().isEmpty()
                ? null
                : example.frames().get(0);
    }
}
