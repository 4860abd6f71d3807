package bitgrade.authoring;

/** How fast the work of a solution may grow with the size n of its input. */
public enum Bound {
    LOGARITHMIC("log n", 0, true),
    LINEAR("n", 1, false),
    N_LOG_N("n log n", 1, true),
    QUADRATIC("n²", 2, false),
    CUBIC("n³", 3, false);

    private final String formula;
    private final int power;
    private final boolean timesLog;

    Bound(String formula, int power, boolean timesLog) {
        this.formula = formula;
        this.power = power;
        this.timesLog = timesLog;
    }

    public String formula() {
        return formula;
    }

    /** The value of the formula, up to a constant factor. */
    public double at(int n) {
        return StrictMath.pow(n, power) * (timesLog ? StrictMath.log(Math.max(2, n)) : 1);
    }
}
