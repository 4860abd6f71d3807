import java.util.*;

class PrintsNothing<E> implements Pile<E> {
    LinkedList<E> all = new LinkedList<>();

    public void put(E value) {
        all.add(value);
    }

    public E take() {
        if (all.isEmpty()) {
            throw new Empty();
        }
        return all.removeLast();
    }

    public void show() {}
}

class NoText implements Colours {
    record Grey(int level) implements Colour {}

    public Colour grey(int level) {
        return new Grey(level);
    }
}
