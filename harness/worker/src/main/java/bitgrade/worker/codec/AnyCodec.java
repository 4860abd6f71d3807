package bitgrade.worker.codec;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A value of a type variable or of {@code Object}, as its kind and then its content. */
final class AnyCodec extends Codec {
    private static final List<Class<?>> KINDS = List.of(
            String.class,
            Integer.class,
            Long.class,
            Double.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Float.class,
            BigInteger.class,
            ObjectHandle.class,
            List.class,
            Set.class,
            Map.class,
            Object[].class);

    private final Class<?> bound;
    private final Codec[] codecs = new Codec[KINDS.size()];

    AnyCodec(Class<?> bound) {
        super(Object.class, true);
        this.bound = bound;
    }

    /** A step of its own, because a list may hold any value. */
    void link(Codecs all) {
        for (int i = 0; i < codecs.length; i++) {
            codecs[i] = all.of(KINDS.get(i));
        }
    }

    @Override
    void writePresent(Object value, WireOutput out) {
        for (int i = 0; i < codecs.length; i++) {
            if (KINDS.get(i).isInstance(value)) {
                codecs[i].writePresent(value, out.number(i));
                return;
            }
        }
        throw WireException.illTyped(value.getClass(), String.class);
    }

    @Override
    Object readPresent(WireInput in) {
        Object value = codecs[in.between(0, codecs.length - 1)].readPresent(in);
        if (!bound.isInstance(value) && !(value instanceof ObjectHandle)) {
            throw WireException.malformed("a value outside its bound");
        }
        return value;
    }
}
