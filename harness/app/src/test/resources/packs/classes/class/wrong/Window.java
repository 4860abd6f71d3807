import java.util.NoSuchElementException;

/** When it is full and has wrapped round, it overwrites the wrong cell. */
public class Window<E> {
    private final Object[] ring;
    private int first;
    private int size;

    public Window(int capacity) {
        ring = new Object[capacity];
    }

    public void add(E value) {
        if (size == ring.length) {
            ring[0] = value;
            first = (first + 1) % size;
        } else {
            ring[(first + size++) % ring.length] = value;
        }
    }

    public E oldest() {
        if (size == 0) {
            throw new NoSuchElementException();
        }
        E value = (E) ring[first];
        first = (first + 1) % ring.length;
        size--;
        return value;
    }
}
