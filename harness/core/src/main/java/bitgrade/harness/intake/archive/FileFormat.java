package bitgrade.harness.intake.archive;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** What a file is, going by its first bytes. */
public enum FileFormat {
    ZIP("PK(?:\\x03\\x04|\\x05\\x06|\\x07\\x08)"),
    SEVEN_Z("7z\\xBC\\xAF\\x27\\x1C"),
    GZIP("\\x1F\\x8B\\x08"),
    XZ("\\xFD7zXZ\\x00"),
    BZIP2("BZh[1-9]1AY&SY"),
    TAR(".{257}ustar[\\x00 ]"),
    /** RAR and Zstandard. */
    OTHER_ARCHIVE("Rar!\\x1A\\x07|\\x28\\xB5\\x2F\\xFD"),
    /** PDF, RTF and the older Word. The newer is a zip. */
    DOCUMENT("%PDF-|\\{\\\\rtf|\\xD0\\xCF\\x11\\xE0"),
    UNKNOWN("");

    static final int HEAD_BYTES = 512;

    @SuppressWarnings("ImmutableEnumChecker") // a Pattern never changes
    private final Pattern start;

    FileFormat(String start) {
        this.start = Pattern.compile(start, Pattern.DOTALL);
    }

    public static FileFormat of(byte[] head) {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return Arrays.stream(values())
                .filter(format -> format.start.matcher(text).lookingAt())
                .findFirst()
                .orElseThrow();
    }

    public boolean isArchive() {
        return this != DOCUMENT && this != UNKNOWN;
    }
}
