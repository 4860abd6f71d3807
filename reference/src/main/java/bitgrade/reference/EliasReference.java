package bitgrade.reference;

import bitgrade.api.Elias;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The Elias codes, written as they are defined. */
public class EliasReference implements Elias {
    @Override
    public String unary(int n) {
        return "1".repeat(n) + "0";
    }

    @Override
    public String beta(BigInteger n) {
        return n.signum() == 0 ? "" : n.toString(2);
    }

    @Override
    public String gamma(BigInteger n) {
        String digits = beta(n);
        return unary(digits.length()) + digits;
    }

    @Override
    public String omega(BigInteger n) {
        return w(n) + "0";
    }

    @Override
    public List<BigInteger> decodeGamma(String bits) {
        List<BigInteger> numbers = new ArrayList<>();
        int at = 0;
        while (at < bits.length()) {
            int zero = bits.indexOf('0', at);
            int end = zero + 1 + (zero - at);
            if (zero == -1 || end > bits.length()) {
                throw new IllegalArgumentException("The bits stop inside a gamma code");
            }
            // Read with the zero before them, no digits at all give 0.
            numbers.add(new BigInteger(bits.substring(zero, end), 2));
            at = end;
        }
        return numbers;
    }

    @Override
    public List<BigInteger> decodeOmega(String bits) {
        List<BigInteger> numbers = new ArrayList<>();
        int at = 0;
        while (at < bits.length()) {
            BigInteger n = BigInteger.ZERO;
            while (bits.charAt(at) == '1') {
                // The next group has n + 1 bits, and some bit must follow it. Here n may be too large for an int.
                BigInteger end = n.add(BigInteger.valueOf(at + 1L));
                if (end.compareTo(BigInteger.valueOf(bits.length())) >= 0) {
                    throw new IllegalArgumentException("The bits stop inside an omega code");
                }
                n = new BigInteger(bits.substring(at, end.intValue()), 2);
                at = end.intValue();
            }
            numbers.add(n);
            at++;
        }
        return numbers;
    }

    private String w(BigInteger n) {
        if (n.signum() == 0) {
            return "";
        }
        String digits = beta(n);
        return w(BigInteger.valueOf(digits.length() - 1L)) + digits;
    }
}
