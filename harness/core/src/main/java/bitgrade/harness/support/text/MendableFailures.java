package bitgrade.harness.support.text;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a failure that the user can mend from a fault of the grader's own. */
public final class MendableFailures {
    /** The JDK has no exception for a full disk, only the system's words. */
    private static final Pattern FULL_DISK = Pattern.compile("No space left on device|quota exceeded|not enough space");

    private MendableFailures() {}

    public static Optional<UserError> in(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UserError error) {
                return Optional.of(error);
            }
            if (cause instanceof IOException
                    && FULL_DISK.matcher(cause.toString()).find()) {
                return Optional.of(new UserError(
                        "Cannot write temporary files in " + System.getProperty("java.io.tmpdir") + ": "
                                + cause.getMessage() + ". Free some space, and run the same command again.",
                        failure));
            }
        }
        return Optional.empty();
    }
}
