package bitgrade.harness.result;

import java.math.BigDecimal;

/** Rounds scores to hundredths, the precision that results show. */
public final class Points {
    private Points() {}

    public static double round(double points) {
        return Math.round(points * 100) / 100.0;
    }

    /** A score without needless decimals, the same in every locale. */
    public static String show(double points) {
        return BigDecimal.valueOf(round(points)).stripTrailingZeros().toPlainString();
    }
}
