package bitgrade.worker.codec;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the codec of a declared type. */
public final class Codecs {
    private final Map<Class<?>, Codec> known = new HashMap<>();

    /** Throws {@link IllegalArgumentException} for a type that is not plain data. */
    public Codec of(Type type) {
        if (type instanceof Class<?> plain) {
            Codec codec = known.get(plain);
            return codec != null ? codec : ofClass(plain);
        }
        if (type instanceof WildcardType wildcard) {
            return of(wildcard.getUpperBounds()[0]);
        }
        if (type instanceof GenericArrayType array && array.getGenericComponentType() instanceof ParameterizedType of) {
            return new ArrayCodec(
                    Array.newInstance((Class<?>) of.getRawType(), 0).getClass(), of(of));
        }
        if (type instanceof ParameterizedType generic) {
            Class<?> raw = (Class<?>) generic.getRawType();
            Type[] arguments = generic.getActualTypeArguments();
            if (raw == List.class || raw == Set.class || raw == Collection.class || raw == Iterable.class) {
                return new CollectionCodec(raw, of(arguments[0]));
            }
            if (raw == Map.class) {
                return new MapCodec(of(arguments[0]), of(arguments[1]));
            }
            if (raw == Optional.class) {
                return new OptionalCodec(of(arguments[0]));
            }
        }
        throw unsupported(type);
    }

    private Codec ofClass(Class<?> type) {
        Codec scalar = ScalarCodec.of(type);
        if (scalar != null) {
            return scalar;
        }
        if (type.isArray()) {
            return new ArrayCodec(type, of(type.getComponentType()));
        }
        if (type.isEnum()) {
            return new EnumCodec(type);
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

    private static IllegalArgumentException unsupported(Type type) {
        return new IllegalArgumentException("The type " + type.getTypeName() + " cannot be sent to a solution. Use"
                + " primitives, String, BigInteger, arrays, List, Set, Map, Optional, enums, records or sealed"
                + " interfaces of records.");
    }
}
