package bitgrade.harness.compile;

import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.Review;
import bitgrade.harness.result.SkippedFile.Reason;
import java.util.List;
import java.util.Set;

/** Accounts for every file of a submission: which were left out, and where the choice among them was a guess. */
final class FileAccount {
    private final CopyEvidence evidence;
    private final Notes notes;

    /** The files of the solutions that were found or did not compile, with all that they use. */
    private final Set<String> graded;

    FileAccount(CopyEvidence evidence, Set<String> graded, Notes notes) {
        this.evidence = evidence;
        this.graded = graded;
        this.notes = notes;
    }

    /** The files that some exercise compiled apart are not left out, whatever the common build made of them. */
    void tell(Submission submission, Build common, Set<String> usedApart) {
        common.repeats().stream()
                .filter(repeat -> repeat.differs() && !usedApart.contains(repeat.path()))
                .forEach(this::tellRepeat);
        List<LeftOut> leftOut = common.leftOut.stream()
                .filter(file -> !usedApart.contains(file.path()))
                .toList();
        leftOut.forEach(file -> notes.leaveOut(file.path(), file.reason()));
        tellAll(leftOut, Reason.TEST, "note.tests");
        tellAll(leftOut, Reason.RESERVED_PACKAGE, "note.reserved");
        submission.sources().stream()
                .map(Submission.Source::path)
                .filter(path -> !common.sources.texts.containsKey(path) && !usedApart.contains(path))
                .forEach(path -> notes.leaveOut(path, Reason.NO_OWN_CLASS));
        List<String> earlier =
                graded.stream().filter(path -> evidence.attemptOf(path) > 0).toList();
        if (!earlier.isEmpty()) {
            notes.flag(Review.Kind.SEVERAL_ATTEMPTS, "note.earlier", Notes.listed(earlier));
        }
    }

    private void tellRepeat(Repeat repeat) {
        if (evidence.attemptOf(repeat.path()) > evidence.attemptOf(repeat.firstPath())) {
            notes.leaveOut(repeat.path(), Reason.REPLACED);
        } else if (graded.contains(repeat.firstPath())) {
            notes.flag(Review.Kind.DIFFERING_COPIES, "note.twice", repeat.name(), repeat.firstPath(), repeat.path());
        } else {
            notes.add("note.twice", repeat.name(), repeat.firstPath(), repeat.path());
        }
    }

    /** What lies in a folder for tests was meant as a test, and needs no note. */
    private void tellAll(List<LeftOut> leftOut, Reason reason, String key) {
        List<String> paths = leftOut.stream()
                .filter(file -> file.reason() == reason && !Layout.inTestFolder(file.path(), ""))
                .map(LeftOut::path)
                .toList();
        if (!paths.isEmpty()) {
            notes.add(key, Notes.listed(paths));
        }
    }
}
