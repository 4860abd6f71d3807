import java.math.BigInteger;

public class Ratio implements Comparable<Ratio> {
    private final long top;
    private final long bottom;

    public Ratio(long top, long bottom) {
        if (bottom == 0) throw new IllegalArgumentException("division by zero");
        long common = BigInteger.valueOf(top).gcd(BigInteger.valueOf(bottom)).longValue();
        this.top = top / common;
        this.bottom = bottom / common;
    }

    public Ratio plus(Ratio r) {
        return new Ratio(top * r.bottom + r.top * bottom, bottom * r.bottom);
    }

    public Ratio times(Ratio r) {
        return new Ratio(top * r.top, bottom * r.bottom);
    }

    public double rounded(int places) {
        return Math.floor(top * Math.pow(10, places) / bottom + 0.5) / Math.pow(10, places);
    }

    public int compareTo(Ratio r) {
        return Long.signum(top * r.bottom - r.top * bottom);
    }

    public String toString() {
        return top + (bottom == 1 ? "" : "/" + bottom);
    }
}
