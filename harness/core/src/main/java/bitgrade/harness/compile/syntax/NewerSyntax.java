package bitgrade.harness.compile.syntax;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which Java release an error's syntax belongs to. An older javac does not know, and reports anything. */
final class NewerSyntax {
    private static final Pattern SAID_BY_JAVAC = Pattern.compile("use -source (\\d+) or higher");

    /** Each is looked for in javac's code and message. */
    private static final Map<String, Integer> BY_MESSAGE = Map.of(
            "patterns in switch|null in switch|(deconstruction|unconditional) patterns", 21,
            "enum\\.label\\.must\\.be|instanceof\\.pattern\\.no\\.subtype", 21,
            "underscore\\.as\\.identifier|unnamed variables", 22,
            "call\\.must\\.be\\.first|statements before super|flexible constructors", 25,
            "implicitly declared|unnamed classes|module imports", 25);

    /** Each is looked for in the line of a syntax error. */
    private static final Map<String, Integer> BY_LINE = Map.of(
            "\\b(instanceof|case)\\s+[A-Z][\\w.<>, ]*\\(|\\bcase\\s.*\\swhen\\s", 21,
            "\\bimport\\s+module\\s+\\w|^\\s*void\\s+main\\s*\\(", 25);

    private NewerSyntax() {}

    /** 0 if the error shows none. */
    static int releaseOf(String code, String message, String line) {
        Matcher said = SAID_BY_JAVAC.matcher(message);
        if (said.find()) {
            return Integer.parseInt(said.group(1));
        }
        return Math.max(
                highest(BY_MESSAGE, code + " " + message), code.contains(".expected") ? highest(BY_LINE, line) : 0);
    }

    private static int highest(Map<String, Integer> signs, String text) {
        return signs.entrySet().stream()
                .filter(sign -> Pattern.compile(sign.getKey()).matcher(text).find())
                .mapToInt(Map.Entry::getValue)
                .max()
                .orElse(0);
    }
}
