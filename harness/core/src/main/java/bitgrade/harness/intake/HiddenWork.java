package bitgrade.harness.intake;

import bitgrade.harness.text.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** An output folder is never read as anyone's work, so one that holds work would hide it. Such a folder is refused. */
public final class HiddenWork {
    private HiddenWork() {}

    /** Class files count only where there is no source, so a build folder may take the results. */
    public static void refuseInSubmission(Path submission, Path out) {
        if (liesInside(out, submission) && !Entry.isClutter(Folders.nameOf(out))) {
            Submission whole = Handin.at(submission).read(Locale.ENGLISH);
            Submission rest = Handin.at(submission, out).read(Locale.ENGLISH);
            if (whole.sources().size() > rest.sources().size()
                    || (rest.sources().isEmpty()
                            && whole.classes().size() > rest.classes().size())) {
                throw refusal(out, submission);
            }
        }
    }

    /** Only for a folder that no run has used, since a run copies the students' sources into it. */
    public static void refuseInClass(Path cohort, Path out) {
        if (liesInside(out, cohort)) {
            Submission held = Handin.at(out).read(Locale.ENGLISH);
            if (!held.sources().isEmpty() || !held.classes().isEmpty()) {
                throw refusal(out, cohort);
            }
        }
    }

    private static boolean liesInside(Path out, Path folder) {
        if (!Files.isDirectory(out)) {
            return false;
        }
        Path parent = Handin.existing(out).getParent();
        return parent != null && parent.startsWith(Handin.existing(folder));
    }

    private static UserError refusal(Path out, Path work) {
        return new UserError(
                "--out " + out + " holds Java files of " + work.toAbsolutePath().normalize()
                        + ", which would then not be graded. Give --out a new or empty folder.");
    }
}
