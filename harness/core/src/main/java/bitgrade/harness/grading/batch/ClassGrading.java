package bitgrade.harness.grading.batch;

import bitgrade.harness.grading.SubmissionGrader;
import bitgrade.harness.grading.deadline.ScoreAdjuster;
import bitgrade.harness.grading.folder.OutputFolder;
import bitgrade.harness.grading.folder.RunFingerprint;
import bitgrade.harness.grading.folder.Shard;
import bitgrade.harness.grading.shard.ShardManifest;
import bitgrade.harness.grading.shard.ShardMerge;
import bitgrade.harness.intake.ClassDownload;
import bitgrade.harness.intake.OutputOverlap;
import bitgrade.harness.intake.UnreadSubmission;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.output.export.ResultFiles;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a class from its download to the files that the instructor needs. It needs no terminal. */
public final class ClassGrading {
    private final OutputOptions options;
    private final ClassListener listener;

    /**
     * The students to grade.
     *
     * @param before for git clones, the time by which the commit to be graded was made
     * @param otherFiles the run's own inputs, which are no students even if they lie in the download
     * @param jobs how many are graded at once, at most
     */
    public record Students(Path download, @Nullable Instant before, Shard shard, List<Path> otherFiles, int jobs) {}

    public ClassGrading(OutputOptions options, ClassListener listener) {
        this.options = options;
        this.listener = listener;
    }

    /** Grades those whose stored result no longer holds. The grader is asked for with the number of jobs. The cautions are about the exercises, and go on the class page. */
    public RunOutcome grade(
            Students students,
            Assignment assignment,
            List<String> cautions,
            Locale language,
            IntFunction<SubmissionGrader> graders) {
        PlatformUploads uploads = new PlatformUploads(options, language, listener);
        ResultFiles files = new ResultFiles(language, options.templates());
        Shard shard = students.shard;
        try (ClassDownload download = open(students)) {
            List<UnreadSubmission> everyone = download.submissions();
            int jobs = Math.max(1, Math.min(students.jobs, shard.of(everyone).size()));
            try (OutputFolder out = OutputFolder.open(options.folder(), shard, listener::notice);
                    SubmissionGrader grader = graders.apply(jobs)) {
                SummaryFiles summary = new SummaryFiles(out, files, listener);
                uploads.check(out, assignment.name());
                ScoreAdjuster adjuster = new ScoreAdjuster(
                        assignment.policy(),
                        everyone.stream()
                                .map(each -> uploads.complete(each.handin()))
                                .toList(),
                        language);
                adjuster.warnings().forEach(listener::notice);
                RunFingerprint fingerprint = grader.fingerprint();
                ShardManifest manifest = ShardManifest.begun(
                        shard,
                        fingerprint,
                        everyone,
                        adjuster.hash(assignment.maxScore()),
                        adjuster.warnings(),
                        cautions);
                manifest.write(out);
                IncrementalGrader incremental = new IncrementalGrader(
                        fingerprint,
                        grader,
                        (result, handin) -> adjuster.apply(result.withHandin(uploads.complete(handin))),
                        out,
                        files);
                RunOutcome outcome = new ParallelGrading(incremental, jobs, listener).run(shard.of(everyone));
                manifest.finish(outcome.results()).write(out);
                if (shard.equals(Shard.WHOLE)) {
                    summary.write(outcome, cautions);
                    uploads.write(out, outcome.results().students());
                } else {
                    listener.shardFinished(shard, outcome);
                }
                return outcome;
            }
        }
    }

    /** Puts together the output folders of the shards of one run. */
    public RunOutcome merge(List<Path> shards) {
        PlatformUploads uploads = new PlatformUploads(options, Locale.ENGLISH, listener);
        ShardMerge merge = ShardMerge.of(shards);
        ResultFiles files = new ResultFiles(merge.language(), options.templates());
        listener.language(merge.language());
        try (OutputFolder out = OutputFolder.open(options.folder(), Shard.WHOLE, listener::notice)) {
            out.noteTemplatesOf(files);
            SummaryFiles summary = new SummaryFiles(out, files, listener);
            RunOutcome outcome =
                    new RunOutcome(merge.into(out, files.usesOwnTemplates() ? files : null), merge.ungraded());
            merge.cautions().forEach(listener::notice);
            merge.warnings().forEach(listener::notice);
            summary.write(outcome, merge.cautions());
            uploads.write(out, outcome.results().students());
            return outcome;
        }
    }

    private ClassDownload open(Students students) {
        if (!OutputFolder.wasUsed(options.folder())) {
            OutputOverlap.refuseInClass(students.download, options.folder());
        }
        List<Path> own = Stream.concat(options.ownFiles().stream(), students.otherFiles.stream())
                .toList();
        ClassDownload download = ClassDownload.open(students.download, own, students.before);
        if (download.submissions().isEmpty()) {
            download.close();
            throw new UserError(
                    students.download + " holds no submission. Put in it a folder, zip or jar for each student.");
        }
        download.notices().forEach(listener::notice);
        return download;
    }
}
