/** A fraction in lowest terms, with its sign in the numerator. */
public class Ratio implements Comparable<Ratio> {
    private final int numerator;
    private final int denominator;

    public Ratio(int numerator, int denominator) {
        if (denominator == 0) {
            throw new IllegalArgumentException("The denominator is 0");
        }
        int divisor = gcd(Math.abs(numerator), Math.abs(denominator)) * Integer.signum(denominator);
        this.numerator = numerator / divisor;
        this.denominator = denominator / divisor;
    }

    public Ratio plus(Ratio other) {
        return new Ratio(numerator * other.denominator + other.numerator * denominator, denominator * other.denominator);
    }

    public Ratio times(Ratio other) {
        return new Ratio(numerator * other.numerator, denominator * other.denominator);
    }

    /** To so many decimals; a half goes up. */
    public double rounded(int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.round(scale * numerator / denominator) / scale;
    }

    @Override
    public int compareTo(Ratio other) {
        return Long.compare((long) numerator * other.denominator, (long) other.numerator * denominator);
    }

    @Override
    public String toString() {
        return denominator == 1 ? String.valueOf(numerator) : numerator + "/" + denominator;
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
