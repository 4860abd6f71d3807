import java.util.*;

class AlwaysInvalid implements CheckDigit {
    public boolean isValid(String code) {
        return false;
    }
}

class ForgetsNull implements Links {
    public int length(Cell first) {
        return first.next() == null ? 1 : 1 + length(first.next());
    }

    public String label(String name) {
        return name.strip();
    }
}

class NullWhenEmpty<E> implements Pile<E> {
    LinkedList<E> all = new LinkedList<>();

    public void put(E value) {
        all.add(value);
    }

    public E take() {
        return all.pollLast();
    }

    public void show() {
        System.out.println("On top: " + all.peekLast());
    }
}

class NoEquals implements Colours {
    public Colour grey(int level) {
        return new Colour() {
            public int level() {
                return level;
            }

            public String toString() {
                return "grey " + level;
            }
        };
    }
}

class NeverSix implements Die {
    public int roll() {
        return new Random().nextInt(5) + 1;
    }
}
