class DieReference implements Die {
    public int roll() {
        return 1 + (int) (6 * Math.random());
    }
}
