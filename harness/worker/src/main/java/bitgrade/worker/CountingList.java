package bitgrade.worker;

import bitgrade.worker.runtime.Meter;
import bitgrade.worker.wire.ReadLog;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** What a solution gets for a watched list. It cannot be changed. */
final class CountingList<E> extends AbstractList<E> implements RandomAccess {
    private final List<E> elements;
    private final ReadLog log;

    CountingList(List<E> elements, ReadLog log) {
        this.elements = elements;
        this.log = log;
    }

    @Override
    public E get(int index) {
        E element = elements.get(index);
        Meter.charge(1);
        log.note(index);
        return element;
    }

    @Override
    public int size() {
        return elements.size();
    }
}
