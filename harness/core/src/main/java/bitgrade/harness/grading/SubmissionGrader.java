package bitgrade.harness.grading;

import bitgrade.harness.grading.folder.RunFingerprint;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;

/** What the grading of a class needs of a grader. Any number of threads may share one. */
public interface SubmissionGrader extends AutoCloseable {
    /** Throws only for a fault that is not the student's. */
    StudentResult grade(Submission submission);

    /** The same, but it may leave out the exercises whose results in the cache still hold. It brings that up to date. */
    default StudentResult grade(Submission submission, ExerciseResultCache cache) {
        return grade(submission);
    }

    /** All that its verdicts depend on beside the submission. */
    RunFingerprint fingerprint();

    @Override
    void close();
}
