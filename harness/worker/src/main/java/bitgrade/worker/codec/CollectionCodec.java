package bitgrade.worker.codec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists and sets. They arrive mutable, so that changing an argument is seen as that and not as an exception. */
final class CollectionCodec extends Codec {
    private final boolean isSet;
    private final Codec element;

    CollectionCodec(Class<?> type, Codec element) {
        super(type, true);
        this.isSet = type == Set.class;
        this.element = element;
    }

    @Override
    void writePresent(Object value, WireOutput out) {
        // A student's own collection may report a size that its iterator does not keep to.
        for (Object each : (Iterable<?>) value) {
            element.write(each, out.flag(true));
        }
        out.flag(false);
    }

    @Override
    Object readPresent(WireInput in) {
        in.noteMutableValue();
        Collection<@Nullable Object> elements = isSet ? new LinkedHashSet<>() : new ArrayList<>();
        while (in.flag()) {
            if (!elements.add(element.read(in))) {
                throw WireException.malformed("a set with an element twice");
            }
        }
        return elements;
    }
}
