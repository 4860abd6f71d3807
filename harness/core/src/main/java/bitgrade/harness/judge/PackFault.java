package bitgrade.harness.judge;

/** A mistake in an exercise's own checks or reference, which no student may pay for. */
public final class PackFault extends RuntimeException {
    PackFault(String message, Throwable cause) {
        super(message, cause);
    }

    PackFault(String message) {
        super(message);
    }
}
