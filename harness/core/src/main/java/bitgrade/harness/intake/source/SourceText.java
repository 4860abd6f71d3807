package bitgrade.harness.intake.source;

import bitgrade.harness.support.files.TextDecoder;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a Java source. Every pattern runs in linear time. */
public final class SourceText {
    private static final String COMMENT = "//[^\\n]*+|/\\*.*?(?:\\*/|\\z)";
    private static final String LITERAL = "\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+(?:\"\"\")?"
            + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'(?:[^'\\\\\\n]++|\\\\.)*+'?";
    private static final String ODD = "(\\p{Z}(?<! ))|([\\p{Cf}\\x00\\x1A])";
    private static final Pattern ANY_ODD = Pattern.compile(ODD);
    private static final Pattern TOKEN = Pattern.compile(COMMENT + "|" + LITERAL + "|" + ODD, Pattern.DOTALL);
    private static final Pattern BRACE = Pattern.compile(COMMENT + "|" + LITERAL + "|[{}]", Pattern.DOTALL);
    private static final String CURLY_TEXT = "(?:[“”„]|«\\h?)((?:[^\"“”»\\\\\\n]++|\\\\.)*+)(?:[\"“”»])?";
    private static final String HALF_CURLY_TEXT = "\"((?:[^\"”\\\\\\n]++|\\\\.)*+)”(?![^\"\\n]*+\")";
    private static final String CURLY_LETTER = "['‘’‚](\\\\[^'‘’\\n]{1,5}|\\\\?[^\\\\\\n])['‘’]";
    private static final Pattern TYPOGRAPHY = Pattern.compile(
            String.join(
                    "|",
                    COMMENT,
                    CURLY_TEXT,
                    HALF_CURLY_TEXT,
                    CURLY_LETTER,
                    LITERAL,
                    // A word processor makes one dash of two hyphens.
                    "([–—](?=\\h?[;)\\],])|(?<=[;{(\\[=]\\h?|^\\h{0,40})—(?=\\w))",
                    "([‐-―−])",
                    "(…)"),
            Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern START = Pattern.compile(
            "(?:\\s++|" + COMMENT + ")*+(?:(?:package|import)\\s[\\w\\s.*]++;"
                    + "|(?:(?:public|final|abstract)\\s++)*+(?:class|interface|record|enum)\\s[^{;:]++\\{)",
            Pattern.DOTALL);

    private SourceText() {}

    public static String of(byte[] bytes) {
        return visible(TextDecoder.decode(bytes));
    }

    /**
     * Mends what cannot be seen and javac would refuse: non-breaking spaces, zero-width characters and Ctrl-Z. Literals
     * and comments stay as they are.
     */
    public static String visible(String text) {
        return ANY_ODD.matcher(text).find() ? TOKEN.matcher(text).replaceAll(SourceText::mended) : text;
    }

    /** Undoes a word processor's quotes, dashes and ellipses. What literals and comments hold stays as it is. */
    public static String withPlainPunctuation(String text) {
        return TYPOGRAPHY.matcher(text).replaceAll(token -> Matcher.quoteReplacement(plain(token)));
    }

    /** Whether a literal holds a character outside ASCII, so that the code page bears on the answers. */
    public static boolean hasForeignLiteral(String text) {
        return TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .anyMatch(token -> (token.startsWith("\"") || token.startsWith("'"))
                        && token.chars().anyMatch(c -> c > '~'));
    }

    /** Where the first block that opens from here on is closed, or else the end of the text. */
    static int endOfBlock(String text, int from) {
        int depth = 0;
        for (Matcher token = BRACE.matcher(text).region(from, text.length()); token.find(); ) {
            char first = text.charAt(token.start());
            if (first == '{') {
                depth++;
            } else if (first == '}' && --depth <= 0) {
                return token.end();
            }
        }
        return text.length();
    }

    private static String plain(MatchResult token) {
        if (token.group(1) != null) {
            return '"' + (token.group().endsWith("»") ? token.group(1).replaceFirst("\\h$", "") : token.group(1)) + '"';
        }
        if (token.group(2) != null) {
            return '"' + token.group(2) + '"';
        }
        if (token.group(3) != null) {
            return "'" + token.group(3) + "'";
        }
        return token.group(4) != null
                ? "--"
                : token.group(5) != null ? "-" : token.group(6) != null ? "..." : token.group();
    }

    static boolean startsLikeJava(String text) {
        return START.matcher(text).lookingAt();
    }

    private static String mended(MatchResult token) {
        if (token.group(1) != null) {
            return " ";
        }
        return token.group(2) != null ? "" : Matcher.quoteReplacement(token.group());
    }
}
