package bitgrade.harness.engine.differential.growth;

import bitgrade.authoring.Bound;
import bitgrade.harness.model.evidence.GrowthCurve;
import bitgrade.harness.model.result.Points;
import java.util.ArrayList;
import java.util.List;

/** Compares the steps at doubling sizes with a bound, by their slopes on a log-log plot. */
public final class GrowthFit {
    /** The slope is taken over this many of the last doublings, where the leading term shows best. */
    public static final int DOUBLINGS = 2;

    /** Room for a logarithm and for lower terms, and well short of the next power of n. */
    private static final double TOLERANCE = 0.35;

    private GrowthFit() {}

    /** The steps are those at {@code firstSize} and at each double of it; there is at least one figure. */
    static GrowthCurve fit(Bound bound, int firstSize, List<Long> steps) {
        List<GrowthCurve.Point> points = new ArrayList<>();
        double scale = Math.max(1, steps.get(0)) / bound.at(firstSize);
        for (int i = 0; i < steps.size(); i++) {
            int size = firstSize << i;
            points.add(new GrowthCurve.Point(size, Math.max(1, steps.get(i)), Math.round(scale * bound.at(size))));
        }
        GrowthCurve.Point last = points.get(points.size() - 1);
        int doublings = Math.min(DOUBLINGS, points.size() - 1);
        double measured = doublings == 0
                ? 0
                : slope((double) points.get(points.size() - 1 - doublings).steps(), (double) last.steps(), doublings);
        int span = Math.max(1, doublings);
        double allowed = slope(bound.at(Math.max(1, last.size() >> span)), bound.at(last.size()), span) + TOLERANCE;
        return new GrowthCurve(bound.formula(), Points.round(measured), Points.round(allowed), points);
    }

    static boolean keepsToBound(GrowthCurve curve) {
        return curve.exponent() <= curve.allowedExponent();
    }

    private static double slope(double from, double to, int doublings) {
        return StrictMath.log(to / from) / StrictMath.log(2) / doublings;
    }
}
