package bitgrade.harness.intake;

import java.util.List;

/**
 * The Java files of one student, held in memory and sorted by path. Paths are relative, with forward slashes.
 *
 * @param notes what the student should know about how their files were read
 * @param unreadable whether something could not be read; a note then gives the cause and the cure
 */
public record Submission(
        String id, List<Source> sources, List<ClassFile> classes, List<String> notes, boolean unreadable) {
    /** In a path, follows the name of an archive that lay beside other work. */
    public static final String INSIDE = "!/";

    /** A decoded source file. */
    public record Source(String path, String text) {}

    /** A file that claims to be a compiled class. */
    public record ClassFile(String path, byte[] bytes) {}

    /** A submission that was read without a hitch. */
    public Submission(String id, List<Source> sources, List<ClassFile> classes) {
        this(id, sources, classes, List.of(), false);
    }
}
