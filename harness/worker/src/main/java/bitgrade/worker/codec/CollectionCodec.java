package bitgrade.worker.codec;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists and sets. They arrive mutable, so that changing an argument is seen as that and not as an exception. */
final class CollectionCodec extends Codec {
    private final Class<?> declared;
    private final Codec element;

    CollectionCodec(Class<?> type, Codec element) {
        super(
                Set.class.isAssignableFrom(type)
                        ? Set.class
                        : List.class.isAssignableFrom(type) ? List.class : Iterable.class,
                true);
        this.declared = type;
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
        Collection<@Nullable Object> elements = Objects.requireNonNull(DeclaredTypes.newCollection(declared));
        while (in.flag()) {
            try {
                if (!elements.add(element.read(in))) {
                    throw WireException.malformed("a set with an element twice");
                }
            } catch (ClassCastException | NullPointerException refused) {
                throw WireException.malformed("an element that its collection refuses");
            }
        }
        return elements;
    }
}
