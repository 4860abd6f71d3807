package bitgrade.harness.output.ci;

import bitgrade.harness.support.text.PrintableText;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The lines of a log that GitHub's runner obeys: how to write one, and how to keep other text from being one. */
public final class WorkflowCommands {
    private static final int LONGEST_MESSAGE = 4000;
    private static final int LONGEST_TITLE = 200;

    /** The runner's comparisons may skip characters that have no width. */
    private static final String UNSEEN = "\\p{Cf}\\p{M}";

    private static final Pattern AT_LINE_START =
            Pattern.compile("(?m)^([\\h" + UNSEEN + "]*+):(?=[" + UNSEEN + "]*+:)");
    private static final Pattern ANYWHERE = Pattern.compile("(#[" + UNSEEN + "]*+#[" + UNSEEN + "]*+)\\[");

    private WorkflowCommands() {}

    /**
     * Spells one character of each would-be command as a Java escape. Unlike {@code stop-commands}, this does not
     * depend on the order in which the runner reads standard output and standard error.
     */
    public static String defuse(String text) {
        return ANYWHERE.matcher(AT_LINE_START.matcher(text).replaceAll("$1\\\\u003a"))
                .replaceAll("$1\\\\u005b");
    }

    static String error(Optional<SourcePosition> place, String title, String message) {
        String where = place.map(at -> "file=" + property(at.file()) + ",line=" + at.line() + ",")
                .orElse("");
        return "::error " + where + "title=" + property(StringUtils.abbreviate(title, LONGEST_TITLE)) + "::"
                + data(StringUtils.abbreviate(message, LONGEST_MESSAGE));
    }

    private static String data(String text) {
        return defuse(PrintableText.text(text)).replace("%", "%25").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
