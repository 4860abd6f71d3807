package bitgrade.harness.compile.selection;

import bitgrade.harness.compile.syntax.ErrorSite;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes sites out of a source. Every line stays where it was, so that stack traces still point at the student's file. */
public final class SourceExcision {
    private SourceExcision() {}

    /** The text with each site blanked out, and with what is given for it at the place of its error. */
    public static String apply(String text, Map<ErrorSite, String> replacements) {
        StringBuilder rest = new StringBuilder(text);
        int limit = text.length();
        for (ErrorSite site : outermost(replacements.keySet())) {
            if (site.end() <= limit) {
                blank(rest, site.start(), site.end());
                rest.insert(Math.min(site.error(), site.end()), replacements.get(site));
                limit = site.start();
            }
        }
        return rest.toString();
    }

    public static void blank(StringBuilder text, int start, int end) {
        for (int i = Math.max(0, start); i < Math.min(end, text.length()); i++) {
            if (!Character.isWhitespace(text.charAt(i))) {
                text.setCharAt(i, ' ');
            }
        }
    }

    /** From the end of the text, and a site before those inside it. */
    private static List<ErrorSite> outermost(Set<ErrorSite> sites) {
        return sites.stream()
                .sorted(Comparator.comparingInt(site -> -site.end()))
                .toList();
    }
}
