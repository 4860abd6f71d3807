package bitgrade.harness.grading.batch;

import bitgrade.harness.grading.ExerciseResultCache;
import bitgrade.harness.grading.SubmissionGrader;
import bitgrade.harness.grading.folder.OutputFolder;
import bitgrade.harness.grading.folder.RunFingerprint;
import bitgrade.harness.grading.folder.SourceCopies;
import bitgrade.harness.grading.folder.StoredStudent;
import bitgrade.harness.grading.folder.StudentOutcome;
import bitgrade.harness.intake.UnreadSubmission;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Handin;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.output.export.ResultFiles;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Takes one student from what was handed in to the files in the output folder. Any number of threads may share it. */
public final class IncrementalGrader {
    private final RunFingerprint run;
    private final SubmissionGrader grader;
    private final BiFunction<StudentResult, Handin, StudentResult> adjuster;
    private final OutputFolder out;
    private final Locale language;
    private final ResultFiles files;

    /** The adjuster adds to a result what the platform and the deadline policy have to say. */
    IncrementalGrader(
            RunFingerprint run,
            SubmissionGrader grader,
            BiFunction<StudentResult, Handin, StudentResult> adjuster,
            OutputFolder out,
            ResultFiles files) {
        this.run = run;
        this.grader = grader;
        this.adjuster = adjuster;
        this.out = out;
        this.language = Locale.forLanguageTag(run.language());
        this.files = files;
        out.noteTemplatesOf(files);
    }

    /** Keeps the stored verdicts if they still hold, and brings the files up to date. Empty if grading is needed. */
    public Optional<StudentOutcome> keep(UnreadSubmission unread) {
        StoredStudent stored = new StoredStudent(out.path(), unread.id());
        Optional<StudentResult> earlier = stored.result();
        if (earlier.isEmpty()) {
            return Optional.empty();
        }
        Submission submission = unread.read(language);
        if (!run.fingerprint(submission).equals(earlier.get().fingerprint())) {
            return Optional.empty();
        }
        StudentResult result = adjuster.apply(earlier.get(), unread.handin());
        if (out.hasHadOwnTemplates()
                || !result.equals(earlier.get())
                || stored.files().isEmpty()) {
            write(result, submission, stored.codeHashes(run));
        }
        return Optional.of(StudentOutcome.of(result, earlier));
    }

    public StudentOutcome grade(UnreadSubmission unread) {
        StoredStudent stored = new StoredStudent(out.path(), unread.id());
        Optional<StudentResult> earlier = stored.result();
        ExerciseResultCache cache = new ExerciseResultCache(
                earlier.map(StudentResult::exercises).orElse(List.of()), stored.codeHashes(run));
        Submission submission = unread.read(language);
        StudentResult result = adjuster.apply(
                grader.grade(submission, cache).withFingerprint(run.fingerprint(submission)), unread.handin());
        ShutdownGuard.waitIfBegun();
        write(result, submission, cache.hashes());
        return StudentOutcome.of(result, earlier);
    }

    private void write(StudentResult result, Submission submission, Map<String, String> codeHashes) {
        String group = StoredStudent.groupOf(submission.id());
        Map<String, byte[]> all = new LinkedHashMap<>();
        Map<String, String> sources = SourceCopies.of(submission);
        all.put(group + "/" + ResultFiles.SOURCES, files.sources(result, sources));
        sources.forEach((path, text) ->
                all.put("sources/" + submission.id() + "/" + path, text.getBytes(StandardCharsets.UTF_8)));
        files.of(result).forEach((name, bytes) -> all.put(group + "/" + name, bytes));
        all.putAll(StoredStudent.codeRecord(submission.id(), run, codeHashes));
        out.write(group, all);
    }
}
