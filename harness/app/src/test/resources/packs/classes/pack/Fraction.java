public class Fraction implements Comparable<Fraction> {
    private final long top;
    private final long bottom;

    public Fraction(long top, long bottom) {
        if (bottom == 0) {
            throw new ArithmeticException("no denominator");
        }
        long common = gcd(Math.abs(top), Math.abs(bottom)) * Long.signum(bottom);
        this.top = top / common;
        this.bottom = bottom / common;
    }

    static Fraction whole(int value) {
        return new Fraction(value, 1);
    }

    public Fraction plus(Fraction other) {
        return new Fraction(top * other.bottom + other.top * bottom, bottom * other.bottom);
    }

    public int compareTo(Fraction other) {
        return Long.compare(top * other.bottom, other.top * bottom);
    }

    public boolean equals(Object other) {
        return other instanceof Fraction that && top == that.top && bottom == that.bottom;
    }

    public int hashCode() {
        return Long.hashCode(31 * top + bottom);
    }

    public String toString() {
        return top + "/" + bottom;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
