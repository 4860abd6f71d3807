package bitgrade.harness.result;

/** The kind of fault that failed a check. */
public enum Cause {
    WRONG_ANSWER,
    EXCEPTION,
    CHANGED_ARGUMENT,
    EARLIER_CALLS,
    GROWTH,
    STEPS,
    RECURSION,
    MEMORY,
    BARRED_API,
    BAD_REPLY,
    CRASH,
    CPU_BACKSTOP,
    WALL_BACKSTOP
}
