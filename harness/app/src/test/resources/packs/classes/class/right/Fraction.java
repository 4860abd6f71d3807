package anywhere;

import java.math.BigInteger;

class Fraction implements Comparable<Fraction> {
    private final int top;
    private final int bottom;

    Fraction(long top, long bottom) {
        int common = BigInteger.valueOf(top).gcd(BigInteger.valueOf(bottom)).intValue() * Long.signum(bottom);
        this.top = (int) (top / common);
        this.bottom = (int) (bottom / common);
    }

    static Fraction whole(int value) {
        return new Fraction(value, 1);
    }

    Fraction plus(Fraction other) {
        return new Fraction((long) top * other.bottom + (long) other.top * bottom, (long) bottom * other.bottom);
    }

    public int compareTo(Fraction other) {
        return 7 * Long.signum((long) top * other.bottom - (long) other.top * bottom);
    }

    public boolean equals(Object other) {
        return other instanceof Fraction && toString().equals(other.toString());
    }

    public int hashCode() {
        return toString().hashCode();
    }

    public String toString() {
        return top + "/" + bottom;
    }
}
