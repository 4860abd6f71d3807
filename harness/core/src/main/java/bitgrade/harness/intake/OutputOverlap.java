package bitgrade.harness.intake;

import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.archive.FolderWalker;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** An output folder is never read as anyone's work, so one that holds work would hide it. Such a folder is refused. */
public final class OutputOverlap {
    private OutputOverlap() {}

    /** Class files count only where there is no source, so a build folder may take the results. */
    public static void refuseInSubmission(Path submission, Path out) {
        if (liesInside(out, submission) && !FileEntry.isClutter(FolderWalker.nameOf(out))) {
            Submission whole = UnreadSubmission.at(submission).read(Locale.ENGLISH);
            Submission rest = UnreadSubmission.at(submission, out).read(Locale.ENGLISH);
            if (whole.sources().size() > rest.sources().size()
                    || (rest.sources().isEmpty()
                            && whole.classes().size() > rest.classes().size())) {
                throw refusal(out, submission);
            }
        }
    }

    /** Only for a folder that no run has used, since a run copies the students' sources into it. */
    public static void refuseInClass(Path classFolder, Path out) {
        if (liesInside(out, classFolder)) {
            Submission held = UnreadSubmission.at(out).read(Locale.ENGLISH);
            if (!held.sources().isEmpty() || !held.classes().isEmpty()) {
                throw refusal(out, classFolder);
            }
        }
    }

    private static boolean liesInside(Path out, Path folder) {
        if (!Files.isDirectory(out)) {
            return false;
        }
        Path parent = UnreadSubmission.existing(out).getParent();
        return parent != null && parent.startsWith(UnreadSubmission.existing(folder));
    }

    private static UserError refusal(Path out, Path work) {
        return new UserError(
                "--out " + out + " holds Java files of " + work.toAbsolutePath().normalize()
                        + ", which would then not be graded. Give --out a new or empty folder.");
    }
}
