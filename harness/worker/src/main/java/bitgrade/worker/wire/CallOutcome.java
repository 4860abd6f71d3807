package bitgrade.worker.wire;

/** How a call ended. */
public enum CallOutcome {
    RETURNED,
    THREW,
    /** The answer holds a value of another type than the one declared. */
    ILL_TYPED,
    TOO_LARGE,
    OUT_OF_STEPS,
    TOO_DEEP,
    OUT_OF_MEMORY,
    BARRED,
    ASLEEP,
    /** The call reached a method that does not compile. */
    NOT_COMPILED,
    /** The worker's answer to {@link Request#WHERE}. */
    STUCK,
    /** This and those below are the judge's findings about a worker that gave no reply. */
    CPU_ALARM,
    WALL_ALARM,
    MALFORMED,
    DIED;

    /** Whether the calls that follow in the same batch are worth making. */
    public boolean letsBatchGoOn() {
        return this == RETURNED || this == THREW;
    }
}
