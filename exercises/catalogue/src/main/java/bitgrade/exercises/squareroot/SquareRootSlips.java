package bitgrade.exercises.squareroot;

import bitgrade.authoring.Slip;
import bitgrade.reference.SquareRootReference;

/** Known mistakes in approaching a square root. */
public final class SquareRootSlips {
    private SquareRootSlips() {}

    @Slip("hint.extraRound")
    public static class OneRoundMore extends SquareRootReference {
        @Override
        public double sqrt(double a, double start, int steps) {
            return super.sqrt(a, start, steps + 1);
        }
    }

    @Slip("hint.missingRound")
    public static class OneRoundFewer extends SquareRootReference {
        @Override
        public double sqrt(double a, double start, int steps) {
            return super.sqrt(a, start, steps - 1);
        }
    }

    @Slip("hint.start")
    public static class StartsFromA extends SquareRootReference {
        @Override
        public double sqrt(double a, double start, int steps) {
            return super.sqrt(a, a, steps);
        }
    }

    @Slip("hint.start")
    public static class StartsFromOne extends SquareRootReference {
        @Override
        public double sqrt(double a, double start, int steps) {
            return super.sqrt(a, 1, steps);
        }
    }

    @Slip("hint.root")
    public static class GoesAllTheWay extends SquareRootReference {
        @Override
        public double sqrt(double a, double start, int steps) {
            return super.sqrt(a, start, 400);
        }
    }
}
