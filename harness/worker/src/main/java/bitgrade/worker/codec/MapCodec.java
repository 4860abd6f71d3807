package bitgrade.worker.codec;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Maps, in the order of their iterator. */
final class MapCodec extends Codec {
    private final Class<?> declared;
    private final Codec keys;
    private final Codec values;

    MapCodec(Class<?> declared, Codec keys, Codec values) {
        super(Map.class, true);
        this.declared = declared;
        this.keys = keys;
        this.values = values;
    }

    @Override
    void writePresent(Object value, WireOutput out) {
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
            keys.write(entry.getKey(), out.flag(true));
            values.write(entry.getValue(), out);
        }
        out.flag(false);
    }

    @Override
    Object readPresent(WireInput in) {
        in.noteMutableValue();
        Map<@Nullable Object, @Nullable Object> map = Objects.requireNonNull(DeclaredTypes.newMap(declared));
        while (in.flag()) {
            Object key = keys.read(in);
            try {
                if (map.containsKey(key)) {
                    throw WireException.malformed("a map with a key twice");
                }
                map.put(key, values.read(in));
            } catch (ClassCastException | NullPointerException refused) {
                throw WireException.malformed("a key that its map refuses");
            }
        }
        return map;
    }
}
