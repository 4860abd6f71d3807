package bitgrade.harness.engine.differential.execution;

import java.util.function.Supplier;

/** A mistake in an exercise's own checks or reference, which no student may pay for. */
public final class PackFault extends RuntimeException {
    PackFault(String message, Throwable cause) {
        super(message, cause);
    }

    /** Runs code of the pack's, such as a generator. */
    public static <T> T blamedFor(Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            throw new PackFault(
                    "making an input throws " + e
                            + (e.getCause() == null ? "" : " (" + e.getCause().getMessage() + ")"),
                    e);
        }
    }

    public PackFault(String message) {
        super(message);
    }
}
