package bitgrade.harness.engine.differential.execution;

/** The part of a check that tries a solution on one input, and throws if the solution is wrong. */
public interface CheckBody<I> {
    void run(Object solution, I input) throws Throwable;

    /** Whether a method that works in place must leave its arguments exactly as the reference does. */
    default boolean comparesArguments() {
        return false;
    }
}
