package bitgrade.harness.engine.differential.growth;

import bitgrade.authoring.Bound;
import bitgrade.harness.engine.differential.execution.CaseFailure;
import bitgrade.harness.engine.differential.execution.CaseRunner.CaseOutcome;
import bitgrade.harness.model.evidence.GrowthCurve;
import bitgrade.harness.model.result.Cause;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the steps of a solution at doubling sizes show.
 *
 * @param curve over the sizes that it finished, if any
 * @param ranOut the stop at the size after those, if there was one
 */
public record GrowthVerdict(
        @Nullable GrowthCurve curve, @Nullable CaseFailure ranOut) {
    /** A solution that is only slow has used this share of its steps at the size before they run out. */
    private static final int SHARE_BEFORE_RUNNING_OUT = 16;

    public static <I> GrowthVerdict of(Bound bound, int firstSize, List<CaseOutcome<I>> verdicts) {
        List<Long> finished = verdicts.stream()
                .takeWhile(verdict -> verdict.fault() == null)
                .map(CaseOutcome::steps)
                .toList();
        CaseFailure next = finished.size() < verdicts.size()
                ? verdicts.get(finished.size()).fault()
                : null;
        return new GrowthVerdict(finished.isEmpty() ? null : GrowthFit.fit(bound, firstSize, finished), next);
    }

    /** Whether the solution failed in some other way than by its steps. */
    public boolean isWrong() {
        return ranOut != null && ranOut.cause() != Cause.STEPS;
    }

    public int sizesFinished() {
        return curve == null ? 0 : curve.points().size();
    }

    /** The slope if it is steeper than the bound allows, else 0. */
    public double excessSlope() {
        return curve == null ? 0 : GrowthFit.keepsToBound(curve) ? GrowthFit.hiddenSlope(curve) : curve.exponent();
    }

    /** A large constant factor may use up the budget at one size, after enough others that keep to the bound. */
    public boolean passes() {
        if (curve == null || sizesFinished() <= GrowthFit.DOUBLINGS || excessSlope() > 0) {
            return false;
        }
        long lastSteps = curve.points().get(sizesFinished() - 1).steps();
        return ranOut == null || lastSteps > ranOut.culprit().call().budget() / SHARE_BEFORE_RUNNING_OUT;
    }
}
