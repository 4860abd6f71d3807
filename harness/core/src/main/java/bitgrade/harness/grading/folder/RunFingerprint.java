package bitgrade.harness.grading.folder;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.StudentResult.Environment;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.files.Digest;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** All that verdicts depend on beside the submission, each part in a form fit for a message. */
public record RunFingerprint(String assignment, long seed, String language, String walls, String grader, String jdk) {
    private static final int HASH_DIGITS = 16;

    /** The fingerprint of a run on this JDK. The code is every jar or folder that holds the grader or its exercises. */
    public static RunFingerprint of(Assignment assignment, Locale language, Environment environment, List<Path> code) {
        Digest tasks = new Digest();
        for (Assignment.Task task : assignment.tasks()) {
            tasks.add(task.exercise().id(), task.points(), task.checks().size());
            task.checks().forEach(check -> tasks.add(check.id(), check.weight()));
        }
        tasks.add(
                assignment.rules().release(),
                assignment.rules().mustCompile(),
                assignment.rules().runDisabled());
        return new RunFingerprint(
                labelled(assignment.name(), tasks.hex()),
                assignment.seed(),
                language.toLanguageTag(),
                String.join(" + ", environment.walls()),
                labelled(environment.grader(), CodeLocations.hash(code)),
                System.getProperty("java.vendor") + " " + Runtime.version());
    }

    /** This fingerprint with an instructor's own packs and suites, which are part of the assignment. */
    public RunFingerprint withPacks(List<byte[]> jars) {
        Digest digest = new Digest();
        jars.forEach(digest::bytes);
        return jars.isEmpty()
                ? this
                : new RunFingerprint(
                        labelled(assignment + " with own packs", digest.hex()), seed, language, walls, grader, jdk);
    }

    public String hex() {
        return new Digest().add(assignment, seed, language, walls, grader, jdk).hex();
    }

    /** While this stays the same, grading again would give the same verdicts. */
    public String fingerprint(Submission submission) {
        return new Digest()
                .add(assignment, seed, language, walls, grader, jdk, contentOf(submission))
                .hex();
    }

    public static String contentOf(Submission submission) {
        Digest digest = new Digest().add(submission.id(), submission.unreadable());
        digest.add(submission.sources().size(), submission.classes().size());
        submission.sources().forEach(source -> digest.add(source.path(), source.text(), source.undecoded()));
        submission.classes().forEach(file -> digest.add(file.path()).bytes(file.bytes()));
        digest.add(submission.ages(), submission.remarks());
        return digest.hex();
    }

    public static String labelled(String label, String hash) {
        return label + " (" + hash.substring(0, HASH_DIGITS) + ")";
    }
}
