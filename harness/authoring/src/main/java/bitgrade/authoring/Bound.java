package bitgrade.authoring;

/** How fast the work of a solution may grow with the size n of its input. */
public enum Bound {
    /** As a binary search. */
    LOGARITHMIC("log n", 0, true),
    /** As one pass over the input. */
    LINEAR("n", 1, false),
    /** As a merge sort. */
    N_LOG_N("n log n", 1, true),
    /** As a visit to each pair. */
    QUADRATIC("n²", 2, false),
    /** As a visit to each triple. */
    CUBIC("n³", 3, false);

    private final String formula;
    private final int power;
    private final boolean timesLog;

    Bound(String formula, int power, boolean timesLog) {
        this.formula = formula;
        this.power = power;
        this.timesLog = timesLog;
    }

    /** The formula as reports show it, such as {@code n log n}. */
    public String formula() {
        return formula;
    }

    /** The value of the formula, up to a constant factor. */
    public double at(int n) {
        return StrictMath.pow(n, power) * (timesLog ? StrictMath.log(Math.max(2, n)) : 1);
    }
}
