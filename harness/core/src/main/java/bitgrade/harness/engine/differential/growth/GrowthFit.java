package bitgrade.harness.engine.differential.growth;

import bitgrade.authoring.Bound;
import bitgrade.harness.model.evidence.GrowthCurve;
import bitgrade.harness.model.result.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Compares the steps at doubling sizes with a bound, by their slopes on a log-log plot. */
public final class GrowthFit {
    /** The slope is taken over this many of the last doublings, where the leading term shows best. */
    public static final int DOUBLINGS = 2;

    /** Room for a logarithm and for lower terms, and well short of the next power of n. */
    private static final double TOLERANCE = 0.35;

    /** A steeper term counts once it makes up this share of the steps at the largest size. */
    private static final double SHARE_OF_A_HIDDEN_TERM = 0.1;

    private static final double HIDDEN_TOLERANCE = 0.6;
    private static final int SIZES_FOR_A_HIDDEN_TERM = 5;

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

    /**
     * The slope of a steeper term that heavy allowed work hides, or 0. Differences take away the allowed power of n and
     * any constant. What is left must grow too fast twice running, which a table that is resized once does not.
     */
    static double hiddenSlope(GrowthCurve curve) {
        List<GrowthCurve.Point> points = curve.points();
        if (points.size() < SIZES_FOR_A_HIDDEN_TERM) {
            return 0;
        }
        int power = (int) curve.allowedExponent();
        double[] steps = points.subList(points.size() - SIZES_FOR_A_HIDDEN_TERM, points.size()).stream()
                .mapToDouble(GrowthCurve.Point::steps)
                .toArray();
        double[] rest = differences(differences(steps, 1 << power), 1);
        if (rest[0] <= 0 || rest[1] <= 0 || rest[2] <= 0) {
            return 0;
        }
        double slope = Math.min(slope(rest[0], rest[1], 1), slope(rest[1], rest[2], 1));
        // The differences leave this much of a term of the next power.
        double left = (1 - 1.0 / (2 << power)) / 2;
        return slope > power + HIDDEN_TOLERANCE && rest[2] / left >= SHARE_OF_A_HIDDEN_TERM * steps[steps.length - 1]
                ? Points.round(slope)
                : 0;
    }

    /** Each value less so many times the one before it. */
    private static double[] differences(double[] values, int times) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - times * values[i - 1])
                .toArray();
    }

    private static double slope(double from, double to, int doublings) {
        return StrictMath.log(to / from) / StrictMath.log(2) / doublings;
    }
}
