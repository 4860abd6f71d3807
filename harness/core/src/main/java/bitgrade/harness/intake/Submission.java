package bitgrade.harness.intake;

import java.util.List;

/**
 * The Java files of one student, held in memory and sorted by path. Paths are relative, with forward slashes.
 *
 * @param notes what could not be read, each with its cause and cure
 */
public record Submission(String id, List<Source> sources, List<ClassFile> classes, List<String> notes) {
    /** A decoded source file. */
    public record Source(String path, String text) {}

    /** A file that claims to be a compiled class. */
    public record ClassFile(String path, byte[] bytes) {}
}
