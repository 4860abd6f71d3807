class Names {
    static String tidy(String name) {
        return name.strip();
    }
}
