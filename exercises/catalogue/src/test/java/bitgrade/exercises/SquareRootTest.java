package bitgrade.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.SquareRoot;
import bitgrade.authoring.Slip;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.reference.SquareRootReference;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class SquareRootTest extends ExerciseTest {
    SquareRootTest() {
        super("square-root");
    }

    @Test
    void theLibrarysRootsAreOffLimits() {
        for (Class<?> sample : List.of(CallsMath.class, CallsStrictMath.class)) {
            assertThat(grade(sample).checks()).extracting(CheckResult::cause).contains(Cause.BARRED_API);
        }
    }

    static class CallsMath implements SquareRoot {
        @Override
        public double sqrt(double a, double start, int steps) {
            return Math.sqrt(a);
        }
    }

    static class CallsStrictMath implements SquareRoot {
        @Override
        public double sqrt(double a, double start, int steps) {
            return DoubleStream.of(a).map(StrictMath::sqrt).sum();
        }
    }

    @Right
    static class RoundsOtherwise implements SquareRoot {
        @Override
        public double sqrt(double a, double start, int steps) {
            return steps == 0 ? start : sqrt(a, start - (start * start - a) / (2 * start), steps - 1);
        }
    }

    @Right
    static class RecursesTwice implements SquareRoot {
        @Override
        public double sqrt(double a, double start, int steps) {
            return steps == 0 ? start : (sqrt(a, start, steps - 1) + a / sqrt(a, start, steps - 1)) / 2;
        }
    }

    @Faulty
    static class StopsWhenNear implements SquareRoot {
        @Override
        public double sqrt(double a, double start, int steps) {
            return steps == 0 || Math.abs(start * start - a) < 1e-15
                    ? start
                    : sqrt(a, (start + a / start) / 2, steps - 1);
        }
    }

    @Faulty
    static class SlightlyOff extends SquareRootReference {
        @Override
        public double sqrt(double a, double start, int steps) {
            return super.sqrt(a, start, steps) * (1 + 3e-12);
        }
    }

    @Faulty
    static class AtMostAHundredRounds extends SquareRootReference {
        @Override
        public double sqrt(double a, double start, int steps) {
            return super.sqrt(a, start, Math.min(100, steps));
        }
    }

    @Slip("hint.extraRound")
    static class StopsBelowZero implements SquareRoot {
        @Override
        public double sqrt(double a, double start, int steps) {
            return steps < 0 ? start : sqrt(a, (start * start + a) / (2 * start), steps - 1);
        }
    }

    @Slip("hint.missingRound")
    static class StopsAtOne implements SquareRoot {
        @Override
        public double sqrt(double a, double start, int steps) {
            return steps <= 1 ? start : sqrt(a, 0.5 * start + 0.5 * a / start, steps - 1);
        }
    }

    @Slip("hint.start")
    static class IteratesFromA implements SquareRoot {
        @Override
        public double sqrt(double a, double start, int steps) {
            return DoubleStream.iterate(a, x -> (x + a / x) / 2)
                    .skip(steps)
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Slip("hint.root")
    static class TakesAPower implements SquareRoot {
        @Override
        public double sqrt(double a, double start, int steps) {
            return Math.pow(a, 0.5);
        }
    }
}
