package bitgrade.exercises.squareroot;

import bitgrade.api.SquareRoot;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.authoring.Example;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.authoring.Wrong;
import java.util.List;
import java.util.Locale;

/** What a solution of {@link SquareRoot} must do. */
public class SquareRootChecks {
    private static final double TOLERANCE = 1e-12;

    /** A recursion that calls itself twice a round is right, and must finish. */
    private static final int FEW_STEPS = 10;

    private record Run(double a, double start, int steps) {}

    @Example
    void givesTheExamples(Trial<SquareRoot> trial) {
        follows(trial, Cases.of(new Run(2, 1, 1), new Run(2, 1, 2), new Run(9, 100, 1)));
    }

    @Property(weight = 4)
    void makesExactlyTheRoundsAskedFor(Trial<SquareRoot> trial) {
        follows(
                trial,
                Cases.of(new Run(2, 3, 0), new Run(1, 2, 0), new Run(1, 2, 1), new Run(4, 2, 3), new Run(4, 4, 1))
                        .random(40, c -> new Run(c.between(1, 100), c.between(1, 100), c.between(0, 4))));
    }

    @Property
    void keepsItsPrecisionAtAnyScale(Trial<SquareRoot> trial) {
        follows(
                trial,
                Cases.<Run>of()
                        .edges(() -> List.of(
                                new Run(1e-50, 1e-50, 3),
                                new Run(1e50, 1e50, 3),
                                new Run(1e-50, 1e50, FEW_STEPS),
                                new Run(2e-40, 1e-20, FEW_STEPS),
                                new Run(2e40, 1e20, FEW_STEPS),
                                new Run(1, 1 + 1e-11, 1),
                                new Run(1, 1 + 1e-5, 1),
                                new Run(1, 1 + 1e-5, 2)))
                        .random(40, c -> new Run(real(c), real(c), c.between(1, FEW_STEPS))));
    }

    @Property(weight = 2)
    void goesOnForManyRounds(Trial<SquareRoot> trial) {
        follows(
                trial,
                Cases.<Run>of()
                        .random(
                                15,
                                c -> new Run(c.between(1, 1000) / 10.0, c.between(1, 1000), c.between(6, FEW_STEPS)))
                        // Still far from the root after 240 rounds, and there after 260.
                        .large(240, n -> new Run(1e50, 1e-50, n))
                        .large(1_000, n -> new Run(3e-50, 1e50, n)));
    }

    private static void follows(Trial<SquareRoot> trial, Cases<Run> runs) {
        trial.forAll(runs).holds((solution, run) -> {
            double right = trial.reference().sqrt(run.a(), run.start(), run.steps());
            double given = solution.sqrt(run.a(), run.start(), run.steps());
            Wrong.unless(Math.abs(given - right) <= TOLERANCE * right, "wrong.value", shown(given), shown(right));
        });
    }

    private static double real(Choices choices) {
        int digits = choices.between(1, 99);
        int exponent = choices.between(0, choices.pick(List.of(3, 48)));
        return Double.parseDouble(digits + "e" + (choices.flip() ? -exponent : exponent));
    }

    /** Enough digits to show any error that counts, and too few to tell two ways of rounding apart. */
    private static String shown(double value) {
        return String.format(Locale.ROOT, "%.14g", value).replaceFirst("(\\.\\d+?)0+(?=e|$)", "$1");
    }
}
