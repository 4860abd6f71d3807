package bitgrade.harness.support.text;

/** A wrong call or unusable input. The message names the cause and the cure, and the command exits with 2. */
public final class UserError extends RuntimeException {
    public UserError(String message) {
        super(message);
    }

    public UserError(String message, Throwable cause) {
        super(message, cause);
    }
}
