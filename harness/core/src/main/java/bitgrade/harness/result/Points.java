package bitgrade.harness.result;

/** Rounds scores to hundredths, the precision that results show. */
public final class Points {
    private Points() {}

    public static double round(double points) {
        return Math.round(points * 100) / 100.0;
    }
}
