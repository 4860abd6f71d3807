package bitgrade.harness.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClonesTest {
    private static final String DUE = "2026-10-06T21:00:00+02:00";
    private static final String AFTER = "2026-10-06T21:00:01+02:00";
    private static final Instant BEFORE = Instant.parse("2026-10-06T19:00:00Z");

    @TempDir
    Path folder;

    private String git(String clone, String date, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of("git", "-c", "user.name=sample", "-c", "user.email=s@example.org"));
        command.addAll(List.of("-c", "maintenance.auto=false"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(Files.createDirectories(folder.resolve(clone)).toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment()
                .putAll(Map.of(
                        "GIT_COMMITTER_DATE", date, "GIT_CONFIG_GLOBAL", "/dev/null", "GIT_CONFIG_NOSYSTEM", "1"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.strip();
    }

    private String commit(String clone, String date, String field) throws Exception {
        git(clone, date, "init", "-q");
        Fixtures.write(folder.resolve(clone + "/src/A.java"), source(field).getBytes(StandardCharsets.UTF_8));
        git(clone, date, "add", ".");
        git(clone, date, "commit", "-qm", field);
        return git(clone, date, "rev-parse", "HEAD");
    }

    /** Long enough to be packed as a delta. */
    private static String source(String field) {
        return "// padding\n".repeat(200) + "class A { int " + field + "; }";
    }

    private List<String> stamps() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theLastCommitOnTheMainLineCountsAndTheCloneIsUntouched(boolean packed) throws Exception {
        commit("one", "2026-10-01T00:00:00Z", "first");
        String due = commit("one", DUE, "due");
        git("one", DUE, "checkout", "-qb", "side");
        commit("one", DUE, "side");
        git("one", DUE, "checkout", "-q", "-");
        git("one", AFTER, "merge", "--no-ff", "-qm", "merge", "side");
        if (packed) {
            git("one", AFTER, "gc", "-q");
        }
        Files.writeString(folder.resolve("one/.git/config"), "[not a configuration");
        List<String> stamps = stamps();

        try (ClassDownload download = ClassDownload.open(folder, List.of(), BEFORE)) {
            UnreadSubmission handin = download.submissions().get(0);
            assertThat(handin.read(Locale.ENGLISH).sources())
                    .extracting(Submission.Source::text)
                    .containsExactly(source("due"));
            assertThat(Objects.requireNonNull(handin.handin().origin()).commit())
                    .isEqualTo(due);
            assertThat(handin.handin().submitted()).isEqualTo(DUE);
        }
        assertThat(Downloads.open(folder)
                        .students()
                        .get(0)
                        .work()
                        .sources()
                        .get(0)
                        .text())
                .isEqualTo(source("side"));
        assertThat(stamps()).isEqualTo(stamps);
    }

    @Test
    void whatHasNoCommitOfItsOwnByThenIsFlagged() throws Exception {
        commit(".lender", DUE, "lent");
        git("", DUE, "clone", "-q", "--shared", ".lender", "a-shared");
        git("", DUE, "clone", "-q", "--shared", ".lender", "b-linked");
        Files.move(folder.resolve("b-linked/.git/objects"), folder.resolve(".objects"));
        Files.createSymbolicLink(folder.resolve("b-linked/.git/objects"), folder.resolve(".lender/.git/objects"));
        commit("c-late", AFTER, "late");
        git("d-unborn", DUE, "init", "-q");
        Fixtures.write(folder.resolve("e-plain/A.java"), Fixtures.SOURCE);
        Files.writeString(folder.resolve("scores.csv"), "");

        try (ClassDownload download = ClassDownload.open(folder, List.of(), BEFORE)) {
            List<Submission> all = download.submissions().stream()
                    .map(handin -> handin.read(Locale.ENGLISH))
                    .toList();
            assertThat(all).allMatch(Submission::unreadable);
            assertThat(all).extracting(work -> work.sources().size()).containsExactly(0, 0, 0, 0, 1);
            assertThat(all)
                    .zipSatisfy(
                            List.of("lacks", "lacks", "no commit", "no commit", "not a git clone"),
                            (work, cause) -> assertThat(work.notes().get(0)).contains(cause));
            assertThat(download.notices()).contains("scores.csv belongs to no student, and is not graded.");
        }
    }

    @Test
    void aDateIsRefusedForADownload() throws IOException {
        new Downloads().work("Sample_1_assignsubmission_file/A.java").unpacked(folder);

        assertThatThrownBy(() -> ClassDownload.open(folder, List.of(), BEFORE))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("deadline");
    }
}
