package bitgrade.authoring;

import java.util.AbstractList;
import java.util.List;

/** A list that records how it is read, for a parameter of type {@link List}. Make one for each call. */
public final class WatchedList<E> extends AbstractList<E> implements Watched {
    private final List<E> elements;
    private Reads reads = Reads.NONE;

    /** A list of these elements, none of them null. */
    public WatchedList(List<E> elements) {
        this.elements = List.copyOf(elements);
    }

    @Override
    public Reads reads() {
        return reads;
    }

    @Override
    public void noteReads(Reads latest) {
        reads = latest;
    }

    @Override
    public E get(int index) {
        return elements.get(index);
    }

    @Override
    public int size() {
        return elements.size();
    }
}
