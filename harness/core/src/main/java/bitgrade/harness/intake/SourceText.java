package bitgrade.harness.intake;

import bitgrade.harness.text.TextDecoder;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a Java source. Every pattern runs in linear time. */
final class SourceText {
    private static final String COMMENT = "//[^\\n]*+|/\\*.*?(?:\\*/|\\z)";
    private static final String LITERAL = "\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+(?:\"\"\")?"
            + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"?|'(?:[^'\\\\\\n]++|\\\\.)*+'?";
    private static final String ODD = "(\\p{Z}(?<! ))|([\\p{Cf}\\x00\\x1A])";
    private static final Pattern ANY_ODD = Pattern.compile(ODD);
    private static final Pattern TOKEN = Pattern.compile(COMMENT + "|" + LITERAL + "|" + ODD, Pattern.DOTALL);
    private static final Pattern START = Pattern.compile(
            "(?:\\s++|" + COMMENT + ")*+(?:(?:package|import)\\s[\\w\\s.*]++;"
                    + "|(?:(?:public|final|abstract)\\s++)*+(?:class|interface|record|enum)\\s[^{;:]++\\{)",
            Pattern.DOTALL);

    private SourceText() {}

    /**
     * Decodes, and mends what cannot be seen and javac would refuse: non-breaking spaces, zero-width characters and
     * Ctrl-Z. Literals and comments stay as they are.
     */
    static String of(byte[] bytes) {
        String text = TextDecoder.decode(bytes);
        return ANY_ODD.matcher(text).find() ? TOKEN.matcher(text).replaceAll(SourceText::mended) : text;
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
