class LinksReference implements Links {
    public int length(Cell first) {
        return first == null ? 0 : 1 + length(first.next());
    }

    public String label(String name) {
        return name == null ? "nobody" : Names.tidy(name);
    }
}
