package bitgrade.worker.codec;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps, in the order of their iterator. */
final class MapCodec extends Codec {
    private final Codec keys;
    private final Codec values;

    MapCodec(Codec keys, Codec values) {
        super(Map.class, true);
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
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        while (in.flag()) {
            Object key = keys.read(in);
            if (map.containsKey(key)) {
                throw WireException.malformed("a map with a key twice");
            }
            map.put(key, values.read(in));
        }
        return map;
    }
}
