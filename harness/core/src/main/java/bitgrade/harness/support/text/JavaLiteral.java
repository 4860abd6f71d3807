package bitgrade.harness.support.text;

/** Writes a line of text as a Java string, with its accents left readable. */
public final class JavaLiteral {
    private JavaLiteral() {}

    public static String of(String text) {
        return '"' + text.replaceAll("[\\\\\"]", "\\\\$0").replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
