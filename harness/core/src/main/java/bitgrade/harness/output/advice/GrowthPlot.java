package bitgrade.harness.output.advice;

import bitgrade.harness.model.evidence.GrowthCurve;
import bitgrade.harness.model.evidence.GrowthCurve.Point;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A growth curve laid out on logarithmic axes, in a box of 360 by 230.
 *
 * @param sizes the marks of the horizontal axis
 * @param powers those of the vertical one, whose values are exponents of ten
 */
public record GrowthPlot(List<Spot> steps, List<Spot> bound, List<Tick> sizes, List<Tick> powers) {
    private static final int MOST_TICKS = 5;

    /** A place in the box. */
    public record Spot(int x, int y) {}

    /** A value, and its place along an axis. */
    public record Tick(int at, int value) {}

    private record Axis(double least, double most, int from, int to) {
        int place(double logarithm) {
            double share = most > least ? (logarithm - least) / (most - least) : 0.5;
            return (int) Math.round(from + share * (to - from));
        }
    }

    static GrowthPlot of(GrowthCurve curve) {
        List<Point> points = curve.points();
        var heights = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(log(point.steps()), log(point.bound())))
                .summaryStatistics();
        int low = (int) Math.floor(heights.getMin());
        int high = Math.max(low + 1, (int) Math.ceil(heights.getMax()));
        Axis x = new Axis(
                log(points.get(0).size()), log(points.get(points.size() - 1).size()), 56, 332);
        Axis y = new Axis(low, high, 188, 24);
        return new GrowthPlot(
                points.stream()
                        .map(point -> new Spot(x.place(log(point.size())), y.place(log(point.steps()))))
                        .toList(),
                points.stream()
                        .map(point -> new Spot(x.place(log(point.size())), y.place(log(point.bound()))))
                        .toList(),
                spread(points.size())
                        .map(i -> points.get(i).size())
                        .mapToObj(size -> new Tick(x.place(log(size)), size))
                        .toList(),
                spread(high - low + 1)
                        .mapToObj(i -> new Tick(y.place(low + i), low + i))
                        .toList());
    }

    private static IntStream spread(int count) {
        int stride = (count + MOST_TICKS - 1) / MOST_TICKS;
        return IntStream.iterate(0, i -> i < count, i -> i + stride);
    }

    private static double log(long value) {
        return StrictMath.log10((double) Math.max(1, value));
    }
}
