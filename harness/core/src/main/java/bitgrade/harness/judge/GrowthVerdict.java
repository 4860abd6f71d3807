package bitgrade.harness.judge;

import bitgrade.authoring.Bound;
import bitgrade.harness.judge.Attempts.Verdict;
import bitgrade.harness.result.Cause;
import bitgrade.harness.result.GrowthCurve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the steps of a solution at doubling sizes show.
 *
 * @param curve over the sizes that it finished, if any
 * @param ranOut the stop at the size after those, if there was one
 */
record GrowthVerdict(@Nullable GrowthCurve curve, @Nullable Fault ranOut) {
    /** A solution that is only slow has used this share of its steps at the size before they run out. */
    private static final int SHARE_BEFORE_RUNNING_OUT = 16;

    static <I> GrowthVerdict of(Bound bound, int firstSize, List<Verdict<I>> verdicts) {
        List<Long> finished = verdicts.stream()
                .takeWhile(verdict -> verdict.fault() == null)
                .map(Verdict::steps)
                .toList();
        Fault next = finished.size() < verdicts.size()
                ? verdicts.get(finished.size()).fault()
                : null;
        return new GrowthVerdict(finished.isEmpty() ? null : GrowthFit.fit(bound, firstSize, finished), next);
    }

    /** Whether the solution failed in some other way than by its steps. */
    boolean isWrong() {
        return ranOut != null && ranOut.cause() != Cause.STEPS;
    }

    int sizesFinished() {
        return curve == null ? 0 : curve.points().size();
    }

    /** The slope if it is steeper than the bound allows, else 0. */
    double excessSlope() {
        return curve == null || GrowthFit.keepsToBound(curve) ? 0 : curve.exponent();
    }

    /** A large constant factor may use up the budget at one size, after enough others that keep to the bound. */
    boolean passes() {
        if (curve == null || sizesFinished() <= GrowthFit.DOUBLINGS || excessSlope() > 0) {
            return false;
        }
        long lastSteps = curve.points().get(sizesFinished() - 1).steps();
        return ranOut == null || lastSteps > ranOut.culprit().call().budget() / SHARE_BEFORE_RUNNING_OUT;
    }
}
