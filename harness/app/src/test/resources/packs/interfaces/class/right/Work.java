import java.util.*;

class Codes implements CheckDigit {
    public boolean isValid(String code) {
        int sum = 0;
        int weight = 1;
        for (char digit : code.toCharArray()) {
            if (digit < '0' || digit > '9') {
                return false;
            }
            sum += weight * (digit - '0');
            weight = 4 - weight;
        }
        return code.length() == 10 && sum % 97 == 0;
    }
}

class Chain implements Links {
    public int length(Cell first) {
        int count = 0;
        for (Cell cell = first; cell != null; cell = cell.next()) {
            count++;
        }
        return count;
    }

    public String label(String name) {
        return Names.tidy(Objects.toString(name, "nobody"));
    }
}

class Heap<E> implements Pile<E> {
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

    public void show() {
        System.out.print("On top: " + all.peekLast());
    }
}

class Paints implements Colours {
    public Colour grey(int level) {
        return new Colour() {
            public int level() {
                return level;
            }

            public boolean equals(Object other) {
                return other instanceof Colour that && that.level() == level;
            }

            public String toString() {
                return "grey " + level;
            }
        };
    }
}

class Cube implements Die {
    public int roll() {
        return new Random().nextInt(6) + 1;
    }
}
