package bitgrade.harness.model.result;

/** The kind of fault that failed a check. */
public enum Cause {
    WRONG_ANSWER,
    EXCEPTION,
    /** The input was invalid, and the call returned or threw the wrong exception. */
    NOT_REJECTED,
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
    WALL_BACKSTOP,
    /** The call reached a method that does not compile. */
    NOT_COMPILED,
    /** The check itself is at fault: it is skipped, and gives its points. */
    PACK_FAULT
}
