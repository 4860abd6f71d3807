package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.engine.loading.EngineLoader;
import bitgrade.harness.grading.folder.RunFingerprint;
import bitgrade.harness.model.assignment.file.AssignmentFinder;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.model.result.StudentResult.Environment;
import bitgrade.harness.model.submission.Remarks;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.model.submission.Submission.ClassFile;
import bitgrade.harness.model.submission.Submission.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FingerprintTest {
    private static final Catalogue CATALOGUE = EngineLoader.builtIn().catalogue();

    @TempDir
    Path folder;

    private RunFingerprint runFingerprint(String exercise, String more) throws IOException {
        Path file = Files.writeString(folder.resolve("week.json"), "{\"exercises\": [" + exercise + "]" + more + "}");
        Environment environment = new Environment("1", 17, List.of());
        return RunFingerprint.of(
                AssignmentFinder.find(file.toString(), CATALOGUE), Locale.ENGLISH, environment, List.of());
    }

    @Test
    void exercisesPointsChecksAndSeedCountButThePolicyDoesNot() throws IOException {
        RunFingerprint plain = runFingerprint("\"cost\"", "");

        assertThat(List.of(
                        plain,
                        runFingerprint("\"mtf\"", ""),
                        runFingerprint("{\"id\": \"cost\", \"points\": 5}", ""),
                        runFingerprint("{\"id\": \"cost\", \"leaveOut\": [\"isLinear\"]}", ""),
                        runFingerprint("\"cost\"", ", \"seed\": 2")))
                .doesNotHaveDuplicates();
        assertThat(runFingerprint(
                        "\"cost\"", ", \"adjustments\": [{\"student\": \"a\", \"points\": 1, \"reason\": \"Bonus\"}]"))
                .isEqualTo(plain);
    }

    @Test
    void everyPartOfASubmissionCounts() throws IOException {
        Stream<Submission> submissions = Stream.of(
                new Submission("a", List.of(), List.of()),
                new Submission("a", List.of(new Source("A", "b")), List.of()),
                new Submission("a", List.of(new Source("A", "c")), List.of()),
                new Submission("a", List.of(new Source("B", "b")), List.of()),
                new Submission("a", List.of(new Source("Ab", "")), List.of()),
                new Submission("a", List.of(), List.of(new ClassFile("A", new byte[] {1}))),
                new Submission("a", List.of(), List.of(new ClassFile("A", new byte[] {2}))),
                new Submission(
                        "a", List.of(), List.of(), Map.of("A", new Submission.Age(1, 0, 0)), Remarks.NONE, false),
                new Submission("a", List.of(), List.of(), Map.of(), Remarks.ofNotes(List.of("note")), false),
                new Submission("a", List.of(), List.of(), Map.of(), Remarks.ofNotes(List.of("note")), true));

        assertThat(submissions.map(runFingerprint("\"cost\"", "")::fingerprint)).doesNotHaveDuplicates();
    }
}
