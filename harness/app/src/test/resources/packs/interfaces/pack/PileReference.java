import java.util.ArrayDeque;

class PileReference<T> implements Pile<T> {
    private final ArrayDeque<T> values = new ArrayDeque<>();

    public void put(T value) {
        values.push(value);
    }

    public T take() {
        if (values.isEmpty()) {
            throw new Empty();
        }
        return values.pop();
    }

    public void show() {
        System.out.println("On top: " + values.peek());
    }
}
