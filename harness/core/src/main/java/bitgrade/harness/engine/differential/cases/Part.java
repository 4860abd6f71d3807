package bitgrade.harness.engine.differential.cases;

import java.util.Locale;

/** A share of a property's points, which is a check of its own in the results. */
public enum Part {
    /** It keeps the id of the whole property. The others count only once it is passed. */
    TYPICAL,
    EDGES,
    LARGE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
