package sample;

import bitgrade.api.Elias;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Builds an omega code from its end. */
public class EliasBackwards implements Elias {
    public String unary(int n) {
        return "1".repeat(n) + "0";
    }

    public String beta(BigInteger n) {
        return n.toString(2).replaceFirst("^0", "");
    }

    public String gamma(BigInteger n) {
        return unary(n.bitLength()) + beta(n);
    }

    public String omega(BigInteger n) {
        String code = "0";
        for (; n.signum() > 0; n = BigInteger.valueOf(n.bitLength() - 1)) {
            code = beta(n) + code;
        }
        return code;
    }

    public List<BigInteger> decodeGamma(String bits) {
        List<BigInteger> numbers = new ArrayList<>();
        for (int at = 0; at < bits.length(); ) {
            int zero = bits.indexOf('0', at);
            if (zero < 0) {
                throw new IllegalArgumentException("the length is cut short");
            }
            int length = zero - at;
            numbers.add(read(bits, zero + 1, BigInteger.valueOf(length)));
            at = zero + 1 + length;
        }
        return numbers;
    }

    public List<BigInteger> decodeOmega(String bits) {
        List<BigInteger> numbers = new ArrayList<>();
        BigInteger n = BigInteger.ZERO;
        for (int at = 0; at < bits.length(); ) {
            if (bits.charAt(at) == '0') {
                numbers.add(n);
                n = BigInteger.ZERO;
                at++;
            } else {
                n = read(bits, at, n.add(BigInteger.ONE));
                at += n.bitLength();
            }
        }
        if (n.signum() > 0) {
            throw new IllegalArgumentException("the closing zero is missing");
        }
        return numbers;
    }

    private static BigInteger read(String bits, int from, BigInteger length) {
        if (length.compareTo(BigInteger.valueOf(bits.length() - from)) > 0) {
            throw new IllegalArgumentException("the number is cut short");
        }
        return new BigInteger("0" + bits.substring(from, from + length.intValue()), 2);
    }
}
