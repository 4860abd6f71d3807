package bitgrade.harness.support.text;

import java.io.IOException;
import java.util.Locale;

/** A file that cannot be read, for a reason that this package's messages give in each language. */
public final class UnreadableFileException extends IOException {
    private final String key;
    private final String[] arguments;

    public UnreadableFileException(String key, String... arguments) {
        this.key = key;
        this.arguments = arguments.clone();
    }

    public UnreadableFileException(Throwable cause, String key, String... arguments) {
        this(key, arguments);
        initCause(cause);
    }

    @Override
    public String getMessage() {
        return reason(Locale.ENGLISH);
    }

    String reason(Locale language) {
        return Messages.of(UnreadableFileException.class, language).get(key, (Object[]) arguments);
    }
}
