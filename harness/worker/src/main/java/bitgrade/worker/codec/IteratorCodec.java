package bitgrade.worker.codec;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An iterator, as all that it gives. */
final class IteratorCodec extends Codec {
    private final Codec elements;

    /** Also a list, so that it is compared and shown by its content. */
    @SuppressWarnings("IterableAndIterator")
    private static final class Drained extends ArrayList<@Nullable Object> implements Iterator<@Nullable Object> {
        private int position;

        @Override
        public boolean hasNext() {
            return position < size();
        }

        @Override
        public @Nullable Object next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return get(position++);
        }
    }

    IteratorCodec(Codec element) {
        super(Iterator.class, true);
        this.elements = element;
    }

    @Override
    void writePresent(Object value, WireOutput out) {
        for (Iterator<?> rest = (Iterator<?>) value; rest.hasNext(); ) {
            elements.write(rest.next(), out.flag(true));
        }
        out.flag(false);
    }

    @Override
    Object readPresent(WireInput in) {
        Drained all = new Drained();
        while (in.flag()) {
            all.add(elements.read(in));
        }
        return all;
    }
}
