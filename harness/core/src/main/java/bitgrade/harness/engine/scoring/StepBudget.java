package bitgrade.harness.engine.scoring;

/** How many steps a solution gets for what the model solution did. */
public final class StepBudget {
    private static final long STEPS_FOR_ANY_CALL = 20_000_000;
    private static final long TIMES_THE_REFERENCE = 200;
    private static final long STEPS_IN_ABOUT_A_SECOND = 200_000_000;
    private static final long TIMES_THE_REFERENCE_AT_LEAST = 20;
    private static final long ROUNDING = 10_000_000;

    private StepBudget() {}

    /** Rounded, so that it tells a worker nothing useful. */
    public static long after(long needed) {
        long generous = STEPS_FOR_ANY_CALL + TIMES_THE_REFERENCE * needed;
        long steps = Math.max(Math.min(generous, STEPS_IN_ABOUT_A_SECOND), TIMES_THE_REFERENCE_AT_LEAST * needed);
        return (steps + ROUNDING / 2) / ROUNDING * ROUNDING;
    }
}
