package bitgrade.worker.wire;

import java.util.EmptyStackException;
import java.util.NoSuchElementException;

/** The kinds of exception that a contract can name. The judge never loads a class that a worker names. */
public enum ExceptionKind {
    ILLEGAL_ARGUMENT(IllegalArgumentException.class),
    INDEX_OUT_OF_BOUNDS(IndexOutOfBoundsException.class),
    NO_SUCH_ELEMENT(NoSuchElementException.class),
    ILLEGAL_STATE(IllegalStateException.class),
    ARITHMETIC(ArithmeticException.class),
    EMPTY_STACK(EmptyStackException.class),
    NULL_POINTER(NullPointerException.class),
    UNSUPPORTED_OPERATION(UnsupportedOperationException.class),
    OTHER(Throwable.class);

    private final Class<? extends Throwable> type;

    ExceptionKind(Class<? extends Throwable> type) {
        this.type = type;
    }

    public static ExceptionKind of(Throwable throwable) {
        for (ExceptionKind kind : values()) {
            if (kind.type.isInstance(throwable)) {
                return kind;
            }
        }
        return OTHER;
    }

    public Class<? extends Throwable> type() {
        return this == OTHER ? RuntimeException.class : type;
    }

    public String typeName() {
        return type.getSimpleName();
    }
}
