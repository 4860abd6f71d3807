package bitgrade.harness.output.overview;

import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.model.result.StudentResult;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The scores of a class, in ten bands of equal width. Places and lengths are percentages of the chart. */
public record ScoreDistribution(
        double maxScore, Mark mean, Mark median, double lowest, double highest, List<Band> bands) {
    private static final int BANDS = 10;

    /** A score on the axis. */
    public record Mark(double score, double place) {
        /** Whether its label has more room on the left. */
        public boolean inUpperHalf() {
            return place > 50;
        }
    }

    /** The students from one score up to, but not at, another. The last band holds full marks too. */
    public record Band(Mark from, Mark to, int students, double height) {
        public double middle() {
            return (from.place + to.place) / 2;
        }

        public double top() {
            return 100 - height;
        }
    }

    /** The class must not be empty. */
    static ScoreDistribution of(ClassResult results) {
        double max = results.students().get(0).maxScore();
        double[] scores = results.students().stream()
                .mapToDouble(StudentResult::score)
                .sorted()
                .toArray();
        double median = Points.round((scores[(scores.length - 1) / 2] + scores[scores.length / 2]) / 2);
        return new ScoreDistribution(
                max,
                mark(results.meanScore(), max),
                mark(median, max),
                scores[0],
                scores[scores.length - 1],
                bands(scores, max));
    }

    private static Mark mark(double score, double max) {
        return new Mark(score, max == 0 ? 0 : Points.round(100 * score / max));
    }

    private static List<Band> bands(double[] scores, double max) {
        List<Mark> edges = IntStream.rangeClosed(0, BANDS)
                .mapToObj(edge -> new Mark(Points.round(max * edge / BANDS), 100.0 * edge / BANDS))
                .toList();
        int[] counts = new int[BANDS];
        for (double score : scores) {
            int band = BANDS - 1;
            while (band > 0 && score < edges.get(band).score) {
                band--;
            }
            counts[band]++;
        }
        int most = Arrays.stream(counts).max().orElseThrow();
        return IntStream.range(0, BANDS)
                .mapToObj(i ->
                        new Band(edges.get(i), edges.get(i + 1), counts[i], Points.round(100.0 * counts[i] / most)))
                .toList();
    }
}
