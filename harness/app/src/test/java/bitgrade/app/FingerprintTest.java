package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.assignment.Assignments;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.intake.Submission.ClassFile;
import bitgrade.harness.intake.Submission.Source;
import bitgrade.harness.result.Remarks;
import bitgrade.harness.result.StudentResult.Environment;
import bitgrade.harness.run.Basis;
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
    private static final Catalogue CATALOGUE = Catalogue.installed();

    @TempDir
    Path folder;

    private Basis basis(String exercise, String more) throws IOException {
        Path file = Files.writeString(folder.resolve("week.json"), "{\"exercises\": [" + exercise + "]" + more + "}");
        Environment environment = new Environment("1", 17, List.of());
        return Basis.of(Assignments.find(file.toString(), CATALOGUE), Locale.ENGLISH, environment, List.of());
    }

    @Test
    void exercisesPointsChecksAndSeedCountButThePolicyDoesNot() throws IOException {
        Basis plain = basis("\"cost\"", "");

        assertThat(List.of(
                        plain,
                        basis("\"mtf\"", ""),
                        basis("{\"id\": \"cost\", \"points\": 5}", ""),
                        basis("{\"id\": \"cost\", \"leaveOut\": [\"isLinear\"]}", ""),
                        basis("\"cost\"", ", \"seed\": 2")))
                .doesNotHaveDuplicates();
        assertThat(basis("\"cost\"", ", \"adjustments\": [{\"student\": \"a\", \"points\": 1, \"reason\": \"Bonus\"}]"))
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

        assertThat(submissions.map(basis("\"cost\"", "")::fingerprint)).doesNotHaveDuplicates();
    }
}
