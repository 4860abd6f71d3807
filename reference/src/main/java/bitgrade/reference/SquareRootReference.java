package bitgrade.reference;

import bitgrade.api.SquareRoot;

/** The root lies between x and a / x, so each round takes their mean. */
public class SquareRootReference implements SquareRoot {
    @Override
    public double sqrt(double a, double start, int steps) {
        double x = start;
        for (int round = 0; round < steps; round++) {
            x = (x + a / x) / 2;
        }
        return x;
    }
}
