package bitgrade.worker.codec;

/** Bytes that are not a value of the expected type, or a value that cannot be written within the bounds. */
public final class WireException extends RuntimeException {
    private final boolean tooLarge;

    private WireException(String message, boolean tooLarge) {
        super(message, null, false, false);
        this.tooLarge = tooLarge;
    }

    public static WireException malformed(String what) {
        return new WireException(what, false);
    }

    /** The message is the two names with a space between them, which the judge puts into the student's language. */
    static WireException illTyped(Class<?> found, Class<?> expected) {
        return new WireException(found.getName() + " " + expected.getName(), false);
    }

    static WireException tooLarge() {
        return new WireException("too large or too deep", true);
    }

    public boolean isTooLarge() {
        return tooLarge;
    }
}
