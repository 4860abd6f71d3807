package bitgrade.harness.output.advice;

import bitgrade.harness.support.text.PrintableText;
import bitgrade.harness.support.text.Truncation;

/** A text with one stretch marked, or none. */
public record MarkedText(String before, String mark, String after) {
    private static final int CONTEXT = 32;

    static MarkedText plain(String text) {
        return new MarkedText(text, "", "");
    }

    static MarkedText of(String text, int from, int to) {
        return new MarkedText(text.substring(0, from), text.substring(from, to), text.substring(to));
    }

    /** Marks the character in a column, counted from 1, and drops the indentation. Column 0 marks nothing. */
    static MarkedText at(String line, int column) {
        if (column < 1 || line.isBlank()) {
            return plain(line.strip());
        }
        String padded = column > line.length() ? line + " " : line;
        int from = Math.min(column - 1, line.length());
        MarkedText whole = of(padded, from, padded.offsetByCodePoints(from, 1));
        return new MarkedText(whole.before.stripLeading(), whole.mark, whole.after);
    }

    /** For a terminal: printable, and cut around the mark or else after its start. */
    MarkedText narrow() {
        String head = printable(before);
        if (mark.isEmpty()) {
            return plain(Truncation.to(3 * CONTEXT, head));
        }
        if (width(head) > CONTEXT) {
            head = "…" + head.substring(head.offsetByCodePoints(head.length(), -CONTEXT));
        }
        return new MarkedText(head, printable(mark), Truncation.to(CONTEXT, printable(after)));
    }

    String text() {
        return before + mark + after;
    }

    /** The line that goes under the text. */
    String carets() {
        return " ".repeat(width(before)) + "^".repeat(width(mark));
    }

    private static String printable(String text) {
        return PrintableText.line(text.replace('\t', ' '));
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
