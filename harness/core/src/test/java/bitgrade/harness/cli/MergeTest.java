package bitgrade.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.grading.folder.RunFingerprint;
import bitgrade.harness.grading.folder.Shard;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeTest {
    @TempDir
    Path folder;

    private SampleRuns runs;
    private Path out;

    @BeforeEach
    void handIn() throws IOException {
        runs = new SampleRuns(folder.resolve("class"), "a", "b", "c", "d");
        out = folder.resolve("out");
    }

    private Path shard(int number, int count) {
        Path own = folder.resolve("shard-" + number + "-" + count);
        runs.grade(own, new Shard(number, count));
        return own;
    }

    private String refusal(Path... folders) {
        assertThat(runs.merge(out, folders)).isEqualTo(ExitCode.WRONG_CALL);
        assertThat(out).doesNotExist();
        return runs.screen();
    }

    @Test
    void equalsAPlainRunWithEmptyShardsAndAnUngradedStudent() throws IOException {
        runs.beforeGrading = id -> {
            if (id.equals("b")) {
                throw new IllegalStateException();
            }
        };
        Path plain = folder.resolve("plain");
        runs.grade(plain);
        Path[] backwards = IntStream.range(0, 6).mapToObj(i -> shard(6 - i, 6)).toArray(Path[]::new);

        assertThat(runs.merge(out, backwards)).isEqualTo(ExitCode.GRADER_FAULT);

        assertThat(SampleRuns.filesIn(out)).isEqualTo(SampleRuns.filesIn(plain));
        runs.beforeGrading = id -> {};
        runs.grade(out);
        assertThat(runs.graded).containsExactly("b");
    }

    @Test
    void aSharedFolderCanBeSplitAnew() {
        IntStream.rangeClosed(1, 3).forEach(number -> runs.grade(out, new Shard(number, 3)));
        IntStream.rangeClosed(1, 2).forEach(number -> runs.grade(out, new Shard(number, 2)));

        assertThat(runs.graded).isEmpty();
        assertThat(runs.merge(out, out)).isEqualTo(ExitCode.OK);
        assertThat(runs.screen()).contains("Students graded: 4");
    }

    @Test
    void namesMissingRepeatedUnfinishedAndSpoiltShardsAtOnce() throws IOException {
        Path first = shard(1, 4);
        Path second = shard(2, 4);
        Files.delete(second.resolve("students/b/report.html"));
        runs.beforeGrading = id -> {
            throw new UserError("stopped");
        };
        assertThatThrownBy(() -> shard(3, 4)).hasMessage("stopped");

        assertThat(refusal(
                        first,
                        first,
                        second,
                        folder.resolve("shard-3-4"),
                        folder.resolve("class"),
                        folder.resolve("absent")))
                .contains(
                        "Shard 1/4 is repeated",
                        "shard-2-4 has missing or changed files for b.",
                        "shard-3-4 is unfinished",
                        "Shard 4/4 is missing",
                        "class holds no shard",
                        "absent is not a folder");
    }

    @Test
    void namesTheShardThatDiffersAndHow() throws IOException {
        Path second = shard(2, 3);
        Path third = shard(3, 3);
        runs.runFingerprint = new RunFingerprint("other", 2, "fr", "other", "other", "other");
        runs.handIn("d/Resubmitted.java");

        String refusal = refusal(shard(1, 3), second, third);

        assertThat(refusal).doesNotContain("Shard 2/3", "Shard 3/3");
        for (String term : new String[] {"class", "assignment", "seed", "language", "sandbox", "grader", "JDK"}) {
            assertThat(refusal).contains("shard-1-3 does not match in the " + term + ":");
        }
        assertThat(refusal(shard(1, 2), shard(2, 3))).contains("does not match in the number of shards");
    }
}
