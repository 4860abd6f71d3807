package bitgrade.harness.engine.differential.execution;

import bitgrade.authoring.Cases;
import bitgrade.harness.engine.differential.cases.CaseKind;
import java.util.Optional;
import java.util.stream.Stream;

/** The part of a check that tries a solution on one input, and throws if the solution is wrong. */
public interface CheckBody<I> {
    void run(Object solution, I input) throws Throwable;

    /** Whether a method that works in place must leave its arguments exactly as the reference does. */
    default boolean comparesArguments() {
        return false;
    }

    /** For an input that knows its own kind. */
    default Optional<CaseKind> kindOf(I input) {
        return Optional.empty();
    }

    /** Valid inputs that are simpler than one that was not drawn from choices, the boldest first. */
    default Stream<I> simplerThan(I input) {
        return Stream.empty();
    }

    /** The family of an input that a right solution may be too slow for, though it was not declared as large. */
    default Optional<Cases.Large<I>> familyOf(I input) {
        return Optional.empty();
    }
}
