package bitgrade.harness.intake;

import java.io.IOException;
import java.util.regex.Pattern;

/** A file with what its name and its first bytes say about it. Where they disagree, the bytes are right. */
record Sighting(Entry file, Format format, Role role) {
    private static final int HEAD_BYTES = 8192;
    private static final Pattern PLAIN_NAME = Pattern.compile("(?i)[^.]*|.*\\.(?:txt|jav)");

    enum Role {
        SOURCE,
        ONLINE_TEXT,
        CLASS,
        ARCHIVE,
        DOCUMENT,
        /** A link, or the like, that the student is told about. */
        REFUSED,
        OTHER
    }

    /** A file that is the whole submission may be a source under any name. */
    static Sighting of(Entry file, boolean alone) {
        if (file.kind() != Entry.Kind.FILE) {
            boolean harmless = file.kind() == Entry.Kind.FOLDER
                    || (file.kind() == Entry.Kind.LOCKED && !alone && byName(file) == Role.OTHER);
            return new Sighting(file, Format.UNKNOWN, harmless ? Role.OTHER : Role.REFUSED);
        }
        byte[] head;
        try {
            head = file.read(HEAD_BYTES);
        } catch (IOException e) {
            // If the name makes it matter, it is read again, and the failure is told then.
            return new Sighting(file, Format.UNKNOWN, byName(file));
        }
        Format format = Format.of(head);
        if (format != Format.UNKNOWN) {
            return new Sighting(file, format, format.isArchive() ? Role.ARCHIVE : Role.DOCUMENT);
        }
        if (OnlineText.isNamedSo(file)) {
            return new Sighting(file, format, Role.ONLINE_TEXT);
        }
        boolean mayBeSource = !file.endsWith(".java", ".class")
                && (alone || PLAIN_NAME.matcher(file.name()).matches());
        return new Sighting(
                file,
                format,
                mayBeSource && SourceText.startsLikeJava(SourceText.of(head)) ? Role.SOURCE : byName(file));
    }

    boolean isNamedAsDocument() {
        return file.endsWith(".docx", ".odt", ".pages", ".pptx", ".odp", ".key", ".xlsx", ".ods", ".numbers");
    }

    private static Role byName(Entry file) {
        if (file.endsWith(".java", ".java.txt")) {
            return Role.SOURCE;
        }
        if (file.endsWith(".class")) {
            return Role.CLASS;
        }
        return file.endsWith(".zip", ".jar", ".7z", ".rar", ".tar", ".tgz", ".tar.gz", ".tar.xz", ".tar.bz2")
                ? Role.ARCHIVE
                : Role.OTHER;
    }
}
