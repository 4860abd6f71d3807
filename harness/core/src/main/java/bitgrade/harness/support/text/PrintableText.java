package bitgrade.harness.support.text;

import java.util.HexFormat;

/** Spells out, as Java escapes, the characters that could steer a terminal, reorder a line or break XML. */
public final class PrintableText {
    private PrintableText() {}

    /** Keeps line feeds and tabs. */
    public static String text(String text) {
        String lines = text.replace("\r\n", "\n");
        StringBuilder shown = new StringBuilder(lines.length());
        int copied = 0;
        int next = 0;
        while (next < lines.length()) {
            int character = lines.codePointAt(next);
            if ((character < ' ' || character > '~') && isUnsafe(character)) {
                shown.append(lines, copied, next)
                        .append("\\u")
                        .append(HexFormat.of().toHexDigits((char) character));
                copied = next + 1;
            }
            next += Character.charCount(character);
        }
        return copied == 0 ? lines : shown.append(lines, copied, next).toString();
    }

    /** Also spells out line feeds and tabs, so that a name cannot pass for a line of its own. */
    public static String line(String text) {
        return text(text).replace("\n", "\\n").replace("\t", "\\t");
    }

    private static boolean isUnsafe(int character) {
        boolean control = Character.isISOControl(character) && character != '\n' && character != '\t';
        boolean reorders = (character >= 0x2028 && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
        boolean noCharacter =
                Character.getType(character) == Character.SURROGATE || character == 0xFFFE || character == 0xFFFF;
        return control || reorders || noCharacter;
    }
}
