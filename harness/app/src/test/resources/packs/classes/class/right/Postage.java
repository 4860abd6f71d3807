/** Slow, and of no use below 0, which the reference excludes. */
public class Postage {
    enum Band {
        HEAVY,
        LIGHT
    }

    static Band band(int grams) {
        return grams > 5000 ? Band.HEAVY : Band.LIGHT;
    }

    static long steps(int n) {
        return n == 0 || n == 1 ? 1 : steps(n - 1) + steps(n - 2);
    }
}
