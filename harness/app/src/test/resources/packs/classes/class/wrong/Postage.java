public class Postage {
    enum Band {
        LIGHT,
        HEAVY
    }

    static Band band(int grams) {
        return grams < 5000 ? Band.LIGHT : Band.HEAVY;
    }

    static long steps(int n) {
        return n;
    }
}
