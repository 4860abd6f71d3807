package bitgrade.harness.compile;

import bitgrade.harness.compile.rounds.BuildResult;
import bitgrade.harness.compile.rounds.RemarkCollector;
import bitgrade.harness.compile.selection.CopyEvidence;
import bitgrade.harness.compile.selection.DuplicateClass;
import bitgrade.harness.compile.selection.PathConventions;
import bitgrade.harness.compile.selection.UnusedFile;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.model.submission.SkippedFile.Reason;
import bitgrade.harness.model.submission.Submission;
import java.util.List;
import java.util.Set;

/** Accounts for every file of a submission: which were left out, and where the choice among them was a guess. */
final class LeftOutFiles {
    private final CopyEvidence evidence;
    private final RemarkCollector notes;

    /** The files of the solutions that were found or did not compile, with all that they use. */
    private final Set<String> graded;

    LeftOutFiles(CopyEvidence evidence, Set<String> graded, RemarkCollector notes) {
        this.evidence = evidence;
        this.graded = graded;
        this.notes = notes;
    }

    /** The files that some exercise compiled apart are not left out, whatever the common build made of them. */
    void tell(Submission submission, BuildResult common, Set<String> usedApart) {
        common.repeats().stream()
                .filter(repeat -> repeat.differs() && !usedApart.contains(repeat.path()))
                .forEach(this::tellRepeat);
        List<UnusedFile> leftOut = common.leftOut.stream()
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
            notes.flag(Review.Kind.SEVERAL_ATTEMPTS, "note.earlier", RemarkCollector.listed(earlier));
        }
    }

    private void tellRepeat(DuplicateClass repeat) {
        if (evidence.attemptOf(repeat.path()) > evidence.attemptOf(repeat.firstPath())) {
            notes.leaveOut(repeat.path(), Reason.REPLACED);
        } else if (graded.contains(repeat.firstPath())) {
            notes.flag(Review.Kind.DIFFERING_COPIES, "note.twice", repeat.name(), repeat.firstPath(), repeat.path());
        } else {
            notes.add("note.twice", repeat.name(), repeat.firstPath(), repeat.path());
        }
    }

    /** What lies in a folder for tests was meant as a test, and needs no note. */
    private void tellAll(List<UnusedFile> leftOut, Reason reason, String key) {
        List<String> paths = leftOut.stream()
                .filter(file -> file.reason() == reason && !PathConventions.inTestFolder(file.path(), ""))
                .map(UnusedFile::path)
                .toList();
        if (!paths.isEmpty()) {
            notes.add(key, RemarkCollector.listed(paths));
        }
    }
}
