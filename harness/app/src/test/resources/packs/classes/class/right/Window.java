import java.util.NoSuchElementException;

public class Window<E> {
    private final Object[] ring;
    private int first;
    private int size;

    public Window(int capacity) {
        ring = new Object[capacity];
    }

    public void add(E value) {
        if (size == ring.length) {
            oldest();
        }
        ring[(first + size++) % ring.length] = value;
    }

    public E oldest() {
        if (size == 0) {
            throw new NoSuchElementException("empty");
        }
        E value = (E) ring[first];
        first = (first + 1) % ring.length;
        size--;
        return value;
    }
}
