package bitgrade.worker.wire;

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

    static WireException tooLarge() {
        return new WireException("too large or too deep", true);
    }

    public boolean isTooLarge() {
        return tooLarge;
    }
}
