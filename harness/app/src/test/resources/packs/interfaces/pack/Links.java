interface Links {
    record Cell(int value, Cell next) {}

    int length(Cell first);

    String label(String name);
}
