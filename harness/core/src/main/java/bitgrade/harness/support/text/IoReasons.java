package bitgrade.harness.support.text;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** Says why a file could not be used, which the JDK often tells only by the exception's class. */
public final class IoReasons {
    private IoReasons() {}

    /** In English, as errors at the terminal are. */
    public static String of(Exception failure) {
        return of(failure, Locale.ENGLISH);
    }

    /** A reason that only the system or a library can give stays in its own words. */
    public static String of(Exception failure, Locale language) {
        Messages messages = Messages.of(IoReasons.class, language);
        if (failure instanceof UnreadableFileException unreadable) {
            return unreadable.reason(language);
        }
        if (failure instanceof AccessDeniedException) {
            return messages.get("denied");
        }
        if (failure instanceof NoSuchFileException) {
            return messages.get("missing");
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return messages.get("inTheWay", String.valueOf(inTheWay.getFile()));
        }
        String reason = failure instanceof FileSystemException onDisk ? onDisk.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
    }
}
