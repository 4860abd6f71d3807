public class Postage {
    public enum Band {
        LIGHT,
        HEAVY
    }

    public static Band band(int grams) {
        return grams <= 5000 ? Band.LIGHT : Band.HEAVY;
    }

    public static long steps(int n) {
        assert n >= 0;
        long before = 0;
        long ways = 1;
        for (int i = 0; i < n; i++) {
            ways += before;
            before = ways - before;
        }
        return ways;
    }
}
