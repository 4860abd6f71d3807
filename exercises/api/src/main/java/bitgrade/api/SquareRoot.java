package bitgrade.api;

/** Approaches a square root by improving a guess again and again. */
public interface SquareRoot {
    /**
     * The guess x after {@code steps} rounds, each of which replaces x by {@code (x + a / x) / 2}. It may still be far
     * from the root, and must be right within a relative 1e-12. {@code Math.sqrt} is off limits.
     *
     * @param a the positive number whose root is sought
     * @param start the first guess, also positive
     * @param steps the number of rounds, 0 or more
     */
    double sqrt(double a, double start, int steps);
}
