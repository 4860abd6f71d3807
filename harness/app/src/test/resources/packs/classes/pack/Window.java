import java.util.ArrayDeque;

public class Window<T> {
    private final ArrayDeque<T> values = new ArrayDeque<>();
    private final int capacity;

    public Window(int capacity) {
        assert capacity > 0;
        this.capacity = capacity;
    }

    public void add(T value) {
        if (values.size() == capacity) {
            values.remove();
        }
        values.add(value);
    }

    public T oldest() {
        return values.remove();
    }
}
