package bitgrade.harness.model.result;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Rounds scores to hundredths, the precision that results show. */
public final class Points {
    private Points() {}

    public static double round(double points) {
        return Math.round(points * 100) / 100.0;
    }

    /** A score without needless decimals, the same in every locale: for files that programs read. */
    public static String show(double points) {
        return BigDecimal.valueOf(round(points)).stripTrailingZeros().toPlainString();
    }

    /** The same for people, with the decimal mark that the pages have in that language. */
    public static String show(double points, Locale language) {
        return show(points)
                .replace('.', DecimalFormatSymbols.getInstance(language).getDecimalSeparator());
    }
}
