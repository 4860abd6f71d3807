package bitgrade.harness.intake;

import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.archive.FolderWalker;
import bitgrade.harness.intake.download.DownloadItem;
import bitgrade.harness.intake.download.StudentEntry;
import bitgrade.harness.intake.download.StudentIds;
import bitgrade.harness.intake.source.SubmissionReader;
import bitgrade.harness.model.submission.Handin;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.Messages;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What one student handed in. It is read only when asked, so that a class need not fit in memory. */
public final class UnreadSubmission {
    private final String id;
    private final StudentEntry student;

    UnreadSubmission(String id, StudentEntry student) {
        this.id = id;
        this.student = student;
    }

    /** The folder, archive or source file that the user named. That one path may be a link. */
    public static UnreadSubmission at(Path path) {
        Path real = existing(path);
        String name = FolderWalker.nameOf(path.toAbsolutePath().normalize());
        StudentEntry student = StudentEntry.of(new DownloadItem.OnDisk(name, Files.isDirectory(real), real, List.of()));
        return new UnreadSubmission(StudentIds.of(List.of(student.name())).get(0), student);
    }

    /** The same without the folder {@code out}, which may lie in it and need not exist yet. */
    public static UnreadSubmission at(Path path, Path out) {
        UnreadSubmission whole = at(path);
        Path real = existing(path);
        if (!Files.isDirectory(real)) {
            return whole;
        }
        SubmissionReader.FileSource files =
                reader -> reader.addFolder(FolderWalker.entries(real, folder -> passesOver(folder, out)));
        return new UnreadSubmission(whole.id, new StudentEntry(whole.student.name(), files, null, null, null));
    }

    /** Whether a folder inside a submission is left unread. */
    public static boolean passesOver(Path folder, Path out) {
        try {
            return FileEntry.isClutter(FolderWalker.nameOf(folder)) || Files.isSameFile(folder, out);
        } catch (IOException noOutputYet) {
            return false;
        }
    }

    /** Safe as the name of a folder, and unique in its class. */
    public String id() {
        return id;
    }

    public Handin handin() {
        return new Handin(id, student.origin(), student.submitted());
    }

    /** Never fails on account of the content: what cannot be read becomes a note. */
    public Submission read(Locale language) {
        SubmissionReader.FileSource files = student.files();
        Submission read =
                files == null ? new Submission(id, List.of(), List.of()) : SubmissionReader.read(id, files, language);
        StudentEntry.Caveat caveat = student.caveat();
        if (caveat == null) {
            return read;
        }
        return read.flagged(Messages.of(UnreadSubmission.class, language)
                .get(caveat.key(), caveat.detail().apply(language)));
    }

    static Path existing(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw new UserError("Cannot open " + path + ": " + IoReasons.of(e) + ". Check the path.", e);
        }
    }
}
