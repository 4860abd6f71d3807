public interface Pile<T> {
    class Empty extends RuntimeException {}

    void put(T value);

    T take();

    void show();
}
