package bitgrade.worker.codec;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Primitives, their boxes, strings and big integers. */
final class ScalarCodec extends Codec {
    private enum Kind {
        BOOLEAN(boolean.class, Boolean.class),
        BYTE(byte.class, Byte.class),
        SHORT(short.class, Short.class),
        CHAR(char.class, Character.class),
        INT(int.class, Integer.class),
        LONG(long.class, Long.class),
        FLOAT(float.class, Float.class),
        DOUBLE(double.class, Double.class),
        STRING(String.class, String.class),
        TEXT(CharSequence.class, CharSequence.class),
        BIG_INTEGER(BigInteger.class, BigInteger.class);

        final Class<?> plain;
        final Class<?> boxed;

        Kind(Class<?> plain, Class<?> boxed) {
            this.plain = plain;
            this.boxed = boxed;
        }
    }

    private final Kind kind;
    private final boolean isObject;

    private ScalarCodec(Kind kind, boolean nullable) {
        super(kind.boxed, nullable);
        this.kind = kind;
        this.isObject = nullable;
    }

    /** Null if the type is no scalar. */
    static @Nullable Codec of(Class<?> type) {
        for (Kind kind : Kind.values()) {
            if (type == kind.plain || type == kind.boxed) {
                return new ScalarCodec(kind, !type.isPrimitive());
            }
        }
        return null;
    }

    @Override
    void writePresent(Object value, WireOutput out) {
        switch (kind) {
            case BOOLEAN -> out.flag((Boolean) value);
            case BYTE, SHORT, INT, LONG -> out.number(((Number) value).longValue());
            case CHAR -> out.number((Character) value);
            case FLOAT, DOUBLE -> out.number(Double.doubleToLongBits(((Number) value).doubleValue()));
            case STRING, TEXT -> out.text(String.valueOf(value.toString()));
            case BIG_INTEGER -> out.bytes(((BigInteger) value).toByteArray());
        }
    }

    @Override
    Object readPresent(WireInput in) {
        return isObject ? in.sharing(readValue(in)) : readValue(in);
    }

    private Object readValue(WireInput in) {
        return switch (kind) {
            case BOOLEAN -> in.flag();
            case BYTE -> (byte) in.between(Byte.MIN_VALUE, Byte.MAX_VALUE);
            case SHORT -> (short) in.between(Short.MIN_VALUE, Short.MAX_VALUE);
            case CHAR -> (char) in.between(Character.MIN_VALUE, Character.MAX_VALUE);
            case INT -> in.between(Integer.MIN_VALUE, Integer.MAX_VALUE);
            case LONG -> in.number();
            case FLOAT -> (float) Double.longBitsToDouble(in.number());
            case DOUBLE -> Double.longBitsToDouble(in.number());
            case STRING, TEXT -> in.text();
            case BIG_INTEGER -> bigInteger(in.bytes());
        };
    }

    private static BigInteger bigInteger(byte[] bytes) {
        if (bytes.length == 0) {
            throw WireException.malformed("a number without digits");
        }
        return new BigInteger(bytes);
    }
}
