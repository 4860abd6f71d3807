package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import bitgrade.api.SquareRoot;
import org.junit.jupiter.api.Test;

class SquareRootReferenceTest {
    private final SquareRoot root = new SquareRootReference();

    @Test
    void followsTheKnownFractionsForTwo() {
        double[] fractions = {1, 3 / 2.0, 17 / 12.0, 577 / 408.0, 665_857 / 470_832.0};
        for (int steps = 0; steps < fractions.length; steps++) {
            assertThat(root.sqrt(2, 1, steps)).isCloseTo(fractions[steps], withinPercentage(1e-13));
        }
    }

    @Test
    void reachesTheRootFromAfar() {
        assertThat(root.sqrt(1e50, 1e-50, 1000)).isCloseTo(1e25, withinPercentage(1e-13));
    }
}
