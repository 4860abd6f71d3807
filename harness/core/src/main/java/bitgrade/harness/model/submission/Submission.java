package bitgrade.harness.model.submission;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Java files of one student, held in memory and sorted by path. Paths are relative, with forward slashes.
 *
 * @param ages by path, of the files that are not known to be as new as any
 * @param remarks on how the files were read
 * @param unreadable whether something could not be read; a note then gives the cause and the cure
 */
public record Submission(
        String id,
        List<Source> sources,
        List<ClassFile> classes,
        Map<String, Age> ages,
        Remarks remarks,
        boolean unreadable) {
    /** In a path, follows the name of an archive that lay beside other work. */
    public static final String INSIDE = "!/";

    /**
     * A decoded source file.
     *
     * @param undecoded the file's bytes as Latin-1 characters, if its code page is a guess
     */
    public record Source(String path, String text, @Nullable String undecoded) {
        public Source(String path, String text) {
            this(path, text, null);
        }
    }

    /** A file that claims to be a compiled class. */
    public record ClassFile(String path, byte[] bytes) {}

    /**
     * How old a file is beside the student's others. Each part is a rank, and 0 is the newest.
     *
     * @param upload by the platform's numbers
     * @param edit by the times in archives; {@link #UNDATED} for a file without one
     */
    public record Age(int attempt, int upload, int edit) {
        public static final int UNDATED = -1;
        public static final Age NEWEST = new Age(0, 0, UNDATED);
    }

    /** A submission that was read without a hitch. */
    public Submission(String id, List<Source> sources, List<ClassFile> classes) {
        this(id, sources, classes, Map.of(), Remarks.NONE, false);
    }

    public List<String> notes() {
        return remarks.notes();
    }

    public Age ageOf(String path) {
        return ages.getOrDefault(path, Age.NEWEST);
    }

    /** This submission with other readings of some of its sources. */
    public Submission reread(Map<String, Source> readings) {
        List<Source> read = sources.stream()
                .map(source -> readings.getOrDefault(source.path, source))
                .toList();
        return new Submission(id, read, classes, ages, remarks, unreadable);
    }

    /** This submission, flagged as unreadable for a reason that comes before its other notes. */
    public Submission flagged(String note) {
        return new Submission(
                id, sources, classes, ages, Remarks.ofNotes(List.of(note)).and(remarks), true);
    }
}
