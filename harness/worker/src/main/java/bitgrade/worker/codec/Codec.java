package bitgrade.worker.codec;

import org.jspecify.annotations.Nullable;

/** Writes and reads the values of one declared type. */
public abstract class Codec {
    private final Class<?> type;
    private final boolean nullable;

    /** The type is the class of the values as objects: the box, for a primitive. */
    Codec(Class<?> type, boolean nullable) {
        this.type = type;
        this.nullable = nullable;
    }

    public final void write(@Nullable Object value, WireOutput out) {
        if (nullable) {
            out.flag(value != null);
        }
        if (value != null) {
            if (!admits(value)) {
                // Raw types let a List<Count> hold anything.
                throw WireException.illTyped(value.getClass(), type);
            }
            out.descend();
            writePresent(value, out);
            out.ascend();
        }
    }

    public final @Nullable Object read(WireInput in) {
        if (nullable && !in.flag()) {
            in.noteNull();
            return null;
        }
        in.descend();
        Object value = readPresent(in);
        in.ascend();
        return value;
    }

    /** Comparing classes first spares most calls of {@code isInstance}, which is slow without the optimising JIT. */
    boolean admits(Object value) {
        return value.getClass() == type || type.isInstance(value);
    }

    abstract void writePresent(Object value, WireOutput out);

    abstract Object readPresent(WireInput in);
}
