package bitgrade.worker.codec;

import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the codec of a declared type. */
public final class Codecs {
    private final Map<Class<?>, Codec> known = new HashMap<>();

    /**
     * Of a parameter or a result, which may be or hold objects with behaviour. They are told apart by their places, so
     * they cannot lie in a set or a map.
     */
    public Codec ofSignature(Type type, Predicate<Class<?>> isObject) {
        Class<?> raw = DeclaredTypes.raw(type);
        if (isObject.test(raw)) {
            return of(ObjectHandle.class);
        }
        return ObjectHandle.mayLieIn(raw)
                ? sequence(raw, ofSignature(DeclaredTypes.argument(type, 0), isObject))
                : of(type);
    }

    /** Throws {@link IllegalArgumentException} for a type that is not plain data. */
    public Codec of(Type type) {
        Class<?> raw = DeclaredTypes.raw(type);
        if (ObjectHandle.mayLieIn(raw) || DeclaredTypes.newCollection(raw) != null) {
            return sequence(raw, of(DeclaredTypes.argument(type, 0)));
        }
        if (DeclaredTypes.newMap(raw) != null) {
            return new MapCodec(raw, of(DeclaredTypes.argument(type, 0)), of(DeclaredTypes.argument(type, 1)));
        }
        Codec codec = known.get(raw);
        return codec != null ? codec : ofClass(raw);
    }

    private static Codec sequence(Class<?> raw, Codec element) {
        if (raw.isArray()) {
            return new ArrayCodec(ObjectHandle.carrier(raw), element);
        }
        if (raw == Iterator.class) {
            return new IteratorCodec(element);
        }
        return raw == Optional.class ? new OptionalCodec(element) : new CollectionCodec(raw, element);
    }

    private Codec ofClass(Class<?> type) {
        Codec scalar = ScalarCodec.of(type);
        if (scalar != null) {
            return scalar;
        }
        if (type.isEnum()) {
            return new EnumCodec(type);
        }
        if (DeclaredTypes.isOpen(type)) {
            AnyCodec codec = new AnyCodec(type);
            known.put(type, codec);
            codec.link(this);
            return codec;
        }
        if (type.isRecord()) {
            RecordCodec codec = new RecordCodec(type);
            known.put(type, codec);
            codec.link(this);
            return codec;
        }
        if (type.isSealed() && type.isInterface()) {
            SealedCodec codec = new SealedCodec(type);
            known.put(type, codec);
            codec.link(this);
            return codec;
        }
        throw unsupported(type);
    }

    public static IllegalArgumentException unsupported(Class<?> type) {
        return new IllegalArgumentException("The type " + type.getTypeName() + " cannot be sent to a solution"
                + (DeclaredTypes.isOfJdk(type) ? "." : " inside a set, a map or a record."));
    }
}
