package bitgrade.harness.starter;

/** Writes a line of text as a Java string, with its accents left readable. */
final class Literal {
    private Literal() {}

    static String of(String text) {
        return '"' + text.replaceAll("[\\\\\"]", "\\\\$0").replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
