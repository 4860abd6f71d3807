package bitgrade.harness.intake.source;

import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.archive.FileFormat;
import java.io.IOException;
import java.util.regex.Pattern;

/** A file with what its name and its first bytes say about it. Where they disagree, the bytes are right. */
record ClassifiedFile(FileEntry file, FileFormat format, FileType role) {
    private static final int HEAD_BYTES = 8192;
    private static final Pattern PLAIN_NAME = Pattern.compile("(?i)[^.]*|.*\\.(?:txt|jav)");

    enum FileType {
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
    static ClassifiedFile of(FileEntry file, boolean alone) {
        if (file.kind() != FileEntry.Kind.FILE) {
            boolean harmless = file.kind() == FileEntry.Kind.FOLDER
                    || (file.kind() == FileEntry.Kind.LOCKED && !alone && byName(file) == FileType.OTHER);
            return new ClassifiedFile(file, FileFormat.UNKNOWN, harmless ? FileType.OTHER : FileType.REFUSED);
        }
        byte[] head;
        try {
            head = file.read(HEAD_BYTES);
        } catch (IOException e) {
            // If the name makes it matter, it is read again, and the failure is told then.
            return new ClassifiedFile(file, FileFormat.UNKNOWN, byName(file));
        }
        FileFormat format = FileFormat.of(head);
        if (format != FileFormat.UNKNOWN) {
            return new ClassifiedFile(file, format, format.isArchive() ? FileType.ARCHIVE : FileType.DOCUMENT);
        }
        if (OnlineText.isNamedSo(file)) {
            return new ClassifiedFile(file, format, FileType.ONLINE_TEXT);
        }
        boolean mayBeSource = !file.endsWith(".java", ".class")
                && (alone || PLAIN_NAME.matcher(file.name()).matches());
        return new ClassifiedFile(
                file,
                format,
                mayBeSource && SourceText.startsLikeJava(SourceText.of(head)) ? FileType.SOURCE : byName(file));
    }

    boolean isNamedAsDocument() {
        return file.endsWith(".docx", ".odt", ".pages", ".pptx", ".odp", ".key", ".xlsx", ".ods", ".numbers");
    }

    private static FileType byName(FileEntry file) {
        if (file.endsWith(".java", ".java.txt")) {
            return FileType.SOURCE;
        }
        if (file.endsWith(".class")) {
            return FileType.CLASS;
        }
        return file.endsWith(".zip", ".jar", ".7z", ".rar", ".tar", ".tgz", ".tar.gz", ".tar.xz", ".tar.bz2")
                ? FileType.ARCHIVE
                : FileType.OTHER;
    }
}
