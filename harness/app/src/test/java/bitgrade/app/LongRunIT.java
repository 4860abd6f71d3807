package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongRunIT {
    @TempDir
    static Path folder;

    private static Bitgrade bitgrade;
    private static Map<String, String> plain;

    @BeforeAll
    static void gradePlainly() throws Exception {
        bitgrade = new Bitgrade(folder);
        Path submissions = Files.createDirectory(folder.resolve("class"));
        Files.copy(Bitgrade.SAMPLES.resolve("partly-right/Weighing.java"), submissions.resolve("a.java"));
        Files.copy(Bitgrade.SAMPLES.resolve("looping/Weighing.java"), submissions.resolve("b.java"));
        Files.writeString(submissions.resolve("c.zip"), "no zip");
        assign("");
        bitgrade.run(grade("plain")).exits(0);
        plain = filesIn("plain");
        assertThat(plain).containsKeys("grades.csv", "sources/a/a.java");
    }

    private static void assign(String more) throws IOException {
        Files.writeString(folder.resolve("week.json"), "{\"exercises\": [\"cost\"]" + more + "}");
    }

    private static Object[] grade(String out, Object... flags) {
        return Stream.concat(Stream.of("grade", "class", "--assignment", "week.json", "--out", out), Stream.of(flags))
                .toArray();
    }

    /** The texts by path, without the timing and the run's own records. */
    private static Map<String, String> filesIn(String name) throws IOException {
        Path out = folder.resolve(name);
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(out)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                if (!out.relativize(file).startsWith(".bitgrade")) {
                    String text = Files.readString(file).replaceAll("\"millis\": \\d+", "");
                    texts.put(out.relativize(file).toString(), text);
                }
            }
        }
        return texts;
    }

    @Test
    void aKilledAndResumedRunEqualsAPlainOne() throws Exception {
        Path first = folder.resolve("killed/students/a/result.json");
        Process run = bitgrade.launch(grade("killed", "--jobs", 1));
        try {
            while (run.isAlive() && !Files.exists(first)) {
                Thread.sleep(2);
            }
        } finally {
            run.destroyForcibly().waitFor();
        }
        assertThat(folder.resolve("killed/grades.csv")).doesNotExist();
        String finished = Files.readString(first);

        assertThat(bitgrade.run(grade("killed")).exits(0).out()).contains("not graded again");

        assertThat(first).hasContent(finished);
        assertThat(filesIn("killed")).isEqualTo(plain);
    }

    @Test
    void shardsThatShareAFolderMergeIntoAPlainRun() throws Exception {
        Process first = bitgrade.launch(grade("shared", "--shard", "1/2"));
        try {
            bitgrade.run(grade("shared", "--shard", "2/2")).exits(0);
            assertThat(first.waitFor()).isZero();
        } finally {
            first.destroyForcibly();
        }

        bitgrade.run("merge", "shared", "--out", "shared").exits(0);

        assertThat(filesIn("shared")).isEqualTo(plain);
    }

    @Test
    void aNewPolicyMovesScoresWithoutGrading() throws Exception {
        assign(", \"adjustments\": [{\"student\": \"a\", \"points\": -2, \"reason\": \"Copied\"}]");
        try {
            assertThat(bitgrade.run(grade("plain")).exits(0).out())
                    .contains("To grade: 0.", "Score moved: a, from 10 to 8");
            assertThat(bitgrade.result("plain/students/a").score()).isEqualTo(8);
        } finally {
            assign("");
        }
    }
}
