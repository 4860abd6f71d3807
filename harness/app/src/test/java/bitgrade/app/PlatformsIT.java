package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.StudentResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlatformsIT {
    private static final Path RIGHT =
            Bitgrade.SAMPLES.resolve("right-unlike-reference/src/main/java/sample/FrontOfSeen.java");

    @TempDir
    Path folder;

    @Test
    void aCanvasDownloadIsGradedWithItsNamesRestored() throws Exception {
        Path download = Files.createDirectories(folder.resolve("download"));
        Files.copy(RIGHT, download.resolve("sample_LATE_5101_880201_FrontOfSeen-1.java"));
        Files.writeString(download.resolve("sample_5102_text.html"), "<p>No file</p>");
        Files.writeString(download.resolve("notes.txt"), "");
        Bitgrade bitgrade = new Bitgrade(folder);

        Bitgrade.Run run = bitgrade.run("grade", "download", "--only", "mtf", "--out", "out")
                .exits(0);

        StudentResult right = bitgrade.result("out/students/sample_5101");
        assertThat(right.score()).isPositive().isEqualTo(right.maxScore());
        assertThat(bitgrade.result("out/students/sample_5102").score()).isZero();
        assertThat(run.out() + run.err()).contains("Canvas download", "notes.txt belongs to no student");
    }

    @Test
    void aPackedCloneIsGradedAsItWasAndHomeIsLeftAlone() throws Exception {
        Path home = Files.createDirectories(folder.resolve("home"));
        Path clone = Files.createDirectories(folder.resolve("clones/sample"));
        Files.copy(RIGHT, clone.resolve("FrontOfSeen.java"));
        String git = "git -c user.name=sample -c user.email=s@example.org ";
        String script = "git init -q && git add *.java && " + git + "commit -qm due && git gc -q && rm *.java";
        Map<String, String> then = Map.of("HOME", home.toString(), "GIT_COMMITTER_DATE", "2026-10-06T12:00:00Z");
        Bitgrade.start(clone, then, List.of("sh", "-c", script)).exits(0);
        Bitgrade bitgrade = new Bitgrade(folder);
        List<Object> command = List.of(
                Bitgrade.THIS_JDK.resolve("bin/java"),
                "-Duser.home=" + home,
                "-jar",
                bitgrade.jar(),
                "grade",
                "clones",
                "--only=mtf",
                "--out=out",
                "--before=2026-10-07");

        Bitgrade.Run run =
                Bitgrade.start(folder, Map.of("HOME", home.toString()), command).exits(0);

        StudentResult result = bitgrade.result("out/students/sample");
        assertThat(result.score()).isPositive().isEqualTo(result.maxScore());
        assertThat(run.err()).doesNotContain("SLF4J");
        assertThat(home).isEmptyDirectory();
    }
}
