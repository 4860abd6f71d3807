/** It lacks whole, and its hash codes go by identity. */
public class Fraction implements Comparable<Fraction> {
    private final long top;
    private final long bottom;

    public Fraction(long top, long bottom) {
        long common = java.math.BigInteger.valueOf(top)
                        .gcd(java.math.BigInteger.valueOf(bottom))
                        .longValue()
                * Long.signum(bottom);
        this.top = top / common;
        this.bottom = bottom / common;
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

    public String toString() {
        return top + "/" + bottom;
    }
}
