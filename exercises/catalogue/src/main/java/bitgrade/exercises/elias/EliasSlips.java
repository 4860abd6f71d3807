package bitgrade.exercises.elias;

import bitgrade.authoring.Slip;
import bitgrade.reference.EliasReference;
import java.math.BigInteger;

/** Known mistakes in the Elias codes. */
public final class EliasSlips {
    private EliasSlips() {}

    @Slip("hint.textbookGamma")
    public static class TextbookGamma extends EliasReference {
        @Override
        public String gamma(BigInteger n) {
            String digits = n.toString(2);
            return "0".repeat(digits.length() - 1) + digits;
        }
    }

    @Slip("hint.textbookGamma")
    public static class TextbookGammaOfTheNextNumber extends TextbookGamma {
        @Override
        public String gamma(BigInteger n) {
            return super.gamma(n.add(BigInteger.ONE));
        }
    }

    @Slip("hint.textbookOmega")
    public static class TextbookOmega extends EliasReference {
        @Override
        public String omega(BigInteger n) {
            return n.signum() == 0 ? "0" : super.omega(n).substring(1);
        }
    }

    @Slip("hint.textbookOmega")
    public static class TextbookOmegaOfTheNextNumber extends TextbookOmega {
        @Override
        public String omega(BigInteger n) {
            return super.omega(n.add(BigInteger.ONE));
        }
    }

    @Slip("hint.textbookGamma")
    public static class GammaWithoutTheLeadingOne extends EliasReference {
        @Override
        public String gamma(BigInteger n) {
            String digits = n.toString(2).substring(1);
            return unary(digits.length()) + digits;
        }
    }

    @Slip("hint.zero")
    public static class ZeroHasADigit extends EliasReference {
        @Override
        public String beta(BigInteger n) {
            return n.toString(2);
        }
    }

    @Slip("hint.unaryEnd")
    public static class UnaryWithoutItsZero extends EliasReference {
        @Override
        public String unary(int n) {
            return "1".repeat(n);
        }
    }

    @Slip("hint.omegaEnd")
    public static class OmegaWithoutItsZero extends EliasReference {
        @Override
        public String omega(BigInteger n) {
            String code = super.omega(n);
            return code.substring(0, code.length() - 1);
        }
    }

    @Slip("hint.logarithm")
    public static class LengthFromALogarithm extends EliasReference {
        @Override
        public String gamma(BigInteger n) {
            return unary(length(n)) + beta(n);
        }

        @Override
        public String omega(BigInteger n) {
            return groups(n) + "0";
        }

        int length(BigInteger n) {
            return roundedDown(n);
        }

        private String groups(BigInteger n) {
            return n.signum() == 0 ? "" : groups(BigInteger.valueOf(length(n) - 1L)) + beta(n);
        }
    }

    @Slip("hint.logarithm")
    public static class LengthRoundedUp extends LengthFromALogarithm {
        @Override
        int length(BigInteger n) {
            return roundedUp(n);
        }
    }

    @Slip("hint.logarithm")
    public static class DigitsFromALogarithm extends EliasReference {
        @Override
        public String beta(BigInteger n) {
            return lowestDigits(n, roundedDown(n));
        }
    }

    @Slip("hint.logarithm")
    public static class DigitsRoundedUp extends EliasReference {
        @Override
        public String beta(BigInteger n) {
            return lowestDigits(n, roundedUp(n));
        }
    }

    private static String lowestDigits(BigInteger n, int length) {
        StringBuilder digits = new StringBuilder();
        for (int bit = 0; bit < length; bit++) {
            digits.append(n.testBit(bit) ? '1' : '0');
        }
        return digits.reverse().toString();
    }

    private static int roundedDown(BigInteger n) {
        return n.signum() == 0 ? 0 : (int) (StrictMath.log(n.doubleValue()) / StrictMath.log(2)) + 1;
    }

    private static int roundedUp(BigInteger n) {
        return (int) Math.ceil(StrictMath.log(n.doubleValue() + 1) / StrictMath.log(2));
    }
}
