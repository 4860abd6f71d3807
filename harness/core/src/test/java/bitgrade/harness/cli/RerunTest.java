package bitgrade.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.grading.folder.RunFingerprint;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RerunTest {
    @TempDir
    Path submissions;

    @TempDir
    Path out;

    private SampleRuns runs;

    @BeforeEach
    void gradeOnce() throws IOException {
        runs = new SampleRuns(submissions, "first", "second");
        runs.grade(out);
    }

    @Test
    void anUnchangedClassIsNeitherGradedNorWritten() throws IOException {
        FileTime longAgo = FileTime.fromMillis(0);
        Set<String> paths = SampleRuns.filesIn(out).keySet();
        for (String path : paths) {
            Files.setLastModifiedTime(out.resolve(path), longAgo);
        }

        runs.grade(out);

        assertThat(runs.graded).isEmpty();
        assertThat(paths)
                .contains("index.html", "students/first/report.html", "sources/first/One.java")
                .allSatisfy(path ->
                        assertThat(Files.getLastModifiedTime(out.resolve(path))).isEqualTo(longAgo));
    }

    @Test
    void onlyAChangedSubmissionIsGradedAndItsScoreIsListed() throws IOException {
        runs.handIn("second/Two.java");

        runs.grade(out);

        assertThat(runs.graded).containsExactly("second");
        assertThat(runs.screen()).contains("Score moved: second, from 1 to 2").doesNotContain("moved: first");
    }

    @Test
    void everyPartOfTheFingerprintRegradesEveryone() {
        for (RunFingerprint changed : List.of(
                new RunFingerprint("other", 1, "en", "process", "one build", "one JDK"),
                new RunFingerprint("other", 2, "en", "process", "one build", "one JDK"),
                new RunFingerprint("other", 2, "fr", "process", "one build", "one JDK"),
                new RunFingerprint("other", 2, "fr", "other", "one build", "one JDK"),
                new RunFingerprint("other", 2, "fr", "other", "other", "one JDK"),
                new RunFingerprint("other", 2, "fr", "other", "other", "other"))) {
            runs.runFingerprint = changed;
            runs.grade(out);

            assertThat(runs.graded).as("%s", changed).hasSize(2);
        }
    }

    @Test
    void reportsAreMendedWithoutGradingButAnAlteredResultIsNotTrusted() throws IOException {
        Map<String, String> whole = SampleRuns.filesIn(out);
        Files.writeString(out.resolve("students/first/report.html"), "<html");
        Files.delete(out.resolve("students/first/junit.xml"));
        Files.delete(out.resolve("sources/first/One.java"));
        Path result = out.resolve("students/second/result.json");
        Files.writeString(result, Files.readString(result).replace("\"score\": 1.0", "\"score\": 5.0"));

        runs.grade(out);

        assertThat(runs.graded).containsExactly("second");
        assertThat(SampleRuns.filesIn(out)).isEqualTo(whole);
    }

    @Test
    void aDamagedRecordCostsOnlyThatStudentsGrading() throws IOException {
        Files.writeString(out.resolve(".bitgrade/written/students/first"), "");

        assertThat(runs.grade(out)).isEqualTo(ExitCode.OK);
        assertThat(runs.graded).containsExactly("first");
    }

    @Test
    void aWriteThatStoppedHalfWayIsFinished(@TempDir Path plain) throws IOException {
        // The sources are written in order, and no folder can be made where this file stands.
        Path obstacle = Files.writeString(out.resolve("sources/first/z"), "mine");
        runs.handIn("first/Two.java");
        runs.handIn("first/z/Three.java");
        assertThatThrownBy(() -> runs.grade(out)).hasMessageContaining("is in the way");
        assertThat(out.resolve("sources/first/Two.java")).exists();
        Files.delete(obstacle);
        Files.delete(submissions.resolve("first/Two.java"));

        runs.grade(out);
        runs.grade(plain);

        assertThat(SampleRuns.filesIn(out)).isEqualTo(SampleRuns.filesIn(plain));
    }

    @Test
    void onlyItsOwnStaleFilesGo() throws IOException {
        List<Path> sources = List.of(runs.handIn("first/old/Stale.java"), runs.handIn("first/Annotated.java"));
        runs.grade(out);
        assertThat(out.resolve("sources/first/old/Stale.java")).exists();
        Path annotated = Files.writeString(out.resolve("sources/first/Annotated.java"), "mine");
        Path notes = Files.writeString(out.resolve("sources/first/Notes.java"), "mine");
        for (Path source : sources) {
            Files.delete(source);
        }
        Files.move(submissions.resolve("second"), submissions.resolve(".dropped"));

        runs.grade(out);

        assertThat(out.resolve("sources/first/old")).doesNotExist();
        assertThat(List.of(annotated, notes))
                .allSatisfy(file -> assertThat(file).hasContent("mine"));
        assertThat(out.resolve("students/second/report.html")).exists();
        assertThat(out.resolve("grades.csv")).content().doesNotContain("second");
        assertThat(runs.screen()).contains("left out of the grades: second.");
    }

    @Test
    void anEditToItsOwnFileIsKeptAside() throws IOException {
        Files.writeString(out.resolve("grades.csv"), "mine");

        runs.grade(out);

        assertThat(out.resolve("grades.csv")).content().contains("second");
        assertThat(Pattern.compile("What it held is in (.*)\\.")
                        .matcher(runs.screen())
                        .results()
                        .map(match -> Path.of(match.group(1))))
                .singleElement()
                .satisfies(copy -> assertThat(copy).hasContent("mine"));
    }

    @Test
    void somebodyElsesFilesAreNotOverwritten(@TempDir Path site) throws IOException {
        Path index = Files.writeString(site.resolve("index.html"), "mine");
        assertThatThrownBy(() -> runs.grade(site)).hasMessageContaining("index.html is in the way");
        assertThat(runs.graded).isEmpty();

        Path report = Files.createDirectories(site.resolve("students/first")).resolve("report.html");
        Files.move(index, report);

        assertThatThrownBy(() -> runs.grade(site))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("report.html is in the way");
        assertThat(report).hasContent("mine");
    }
}
