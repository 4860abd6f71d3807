class ColoursReference implements Colours {
    record Grey(int level) implements Colour {
        public String toString() {
            return "grey " + level;
        }
    }

    public Colour grey(int level) {
        return new Grey(level);
    }
}
