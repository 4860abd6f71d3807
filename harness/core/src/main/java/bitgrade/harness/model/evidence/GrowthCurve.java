package bitgrade.harness.model.evidence;

import java.util.List;

/**
 * The steps that a solution took as its input doubled.
 *
 * @param bound the formula that the steps may follow, such as {@code n log n}
 * @param exponent the measured slope on a log-log plot, over the largest sizes
 * @param allowedExponent the steepest slope that passes
 */
public record GrowthCurve(String bound, double exponent, double allowedExponent, List<Point> points) {
    /** The steps at one size, and the bound there, scaled to meet the first point. */
    public record Point(int size, long steps, long bound) {}
}
