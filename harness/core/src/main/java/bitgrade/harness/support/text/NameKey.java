package bitgrade.harness.support.text;

import java.text.Normalizer;
import java.util.Locale;

/** Makes the spellings of one name equal. */
public final class NameKey {
    private NameKey() {}

    /** The name without case, accents or what file names lose, and with "Family, Given" turned round. */
    public static String of(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("[\\p{InCombiningDiacriticalMarks}\\p{Cf}&<>\"'\u2019`|:/\\\\]", "")
                .replaceFirst("^([^,]*),([^,]*)$", "$2 $1")
                .replaceAll("[\\s_]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
