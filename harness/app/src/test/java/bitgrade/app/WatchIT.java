package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.ExerciseResult.Status;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchIT {
    private static final String HELPER = "class Helper { static int[] none() { return null; } }";
    private static final String SOLUTION_ONE = """
            class One implements bitgrade.api.MoveToFront {
                public int[] encode(int[] values) { return Helper.none(); }
                public int[] decode(int[] positions) { return Helper.none(); }
            }""";
    private static final String SOLUTION_TWO = """
            class Two implements bitgrade.api.Occurrences {
                public int[] occurrences(byte[] text) { return Helper.none(); }
                public java.util.List<bitgrade.api.Count> nonzero(int[] counts) { return null; }
            }""";

    @TempDir
    Path folder;

    @Test
    void checksAgainWhatEachSaveChangedAndEndsCleanly() throws Exception {
        Bitgrade bitgrade = new Bitgrade(folder);
        save("Helper.java", HELPER);
        save("One.java", SOLUTION_ONE);
        save("Two.java", SOLUTION_TWO);
        Process process =
                bitgrade.converse("check", "work", "--watch", "--only", "mtf,occurrences", "--out", "work/results");
        // Ends the reading below, should a round never come.
        CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(process::destroyForcibly);
        try (BufferedReader said = process.inputReader(StandardCharsets.UTF_8)) {
            assertThat(round(said)).contains("Total");
            assertThat(statuses(bitgrade)).containsOnly(Status.FAILED);

            save("results/Rival.java", SOLUTION_ONE.replace("class One", "class Rival"));
            save("One.java", "\n" + SOLUTION_ONE);
            assertThat(round(said)).contains("Checked again: mtf\n");

            save("Unused.java", "class Unused {} // a remark");
            assertThat(round(said)).contains("no solution has changed");

            save("Helper.java", HELPER.replace("null", "new int[0]"));
            assertThat(round(said)).containsPattern("Checked again: [a-z-]+, [a-z-]+\n");

            save("One.java", SOLUTION_ONE.substring(0, SOLUTION_ONE.length() / 2));
            assertThat(round(said)).contains("Checked again: mtf\n", "One.java does not compile");
            assertThat(statuses(bitgrade)).containsExactlyInAnyOrder(Status.FAILED, Status.NOT_COMPILED);

            Files.delete(folder.resolve("work/One.java"));
            assertThat(round(said)).contains("Not started: mtf");

            save("new/folder/One.java", SOLUTION_ONE);
            assertThat(round(said)).contains("Checked again: mtf\n");
            assertThat(statuses(bitgrade)).containsOnly(Status.FAILED);

            List<ProcessHandle> children = process.descendants().toList();
            process.toHandle().destroy();
            assertThat(said.lines()).isEmpty();
            process.waitFor();
            children.forEach(child -> assertThat(child.onExit()).succeedsWithin(1, TimeUnit.MINUTES));
            assertThat(folder.resolve(".tmp")).isEmptyDirectory();
        } finally {
            process.destroyForcibly();
        }
    }

    /** By renaming a draft, as many editors do. */
    private void save(String path, String text) throws IOException {
        Path file = folder.resolve("work").resolve(path);
        Files.createDirectories(file.getParent());
        Files.move(Files.writeString(folder.resolve("draft"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static String round(BufferedReader said) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String line = said.readLine(); line != null; line = said.readLine()) {
            if (line.startsWith("Watching")) {
                return text.toString();
            }
            text.append(line).append('\n');
        }
        throw new AssertionError("The watch ended after:\n" + text);
    }

    private static List<Status> statuses(Bitgrade bitgrade) throws IOException {
        return bitgrade.result("work/results").exercises().stream()
                .map(ExerciseResult::status)
                .toList();
    }
}
