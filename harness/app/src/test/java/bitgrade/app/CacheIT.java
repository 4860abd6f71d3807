package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.ResultJson;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the cache holds, a check gives the same result. */
class CacheIT {
    private static final String RIGHT = FaultySamples.cost("(long) weight * depth");
    private static final String WRONG = FaultySamples.cost("weight * depth");

    @TempDir
    Path folder;

    private String ci = "";

    private List<ExerciseResult> check(String source, String cache) throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("work")).resolve("Sample.java"),
                "import bitgrade.api.*; " + source);
        Bitgrade.Run run = Bitgrade.start(
                folder,
                Map.of("BITGRADE_CACHE", folder.resolve(cache).toString(), "CI", ci),
                List.of(
                        Bitgrade.THIS_JDK.resolve("bin/java"),
                        "-jar",
                        Bitgrade.ROOT.resolve("target/bitgrade.jar"),
                        "check",
                        "work",
                        "--only",
                        "cost",
                        "--sandbox",
                        "off"));
        assertThat(run.exits(source.equals(RIGHT) ? 0 : 1).err()).isEmpty();
        assertThat(run.out()).startsWith("Total");
        return ResultJson.read(Files.readString(folder.resolve("bitgrade-out/result.json")))
                .exercises();
    }

    /** Once the process that makes the archives has finished. */
    private List<Path> cached() throws Exception {
        for (ProcessHandle maker : ProcessHandle.allProcesses()
                .filter(each -> String.join(" ", each.info().arguments().orElse(new String[0]))
                        .contains("ArchiveMain " + folder))
                .toList()) {
            maker.onExit().get(3, TimeUnit.MINUTES);
        }
        try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
            return files.toList();
        }
    }

    @Test
    void aCiJobMakesNoArchive() throws Exception {
        ci = "true";
        check(RIGHT, "cache");
        assertThat(cached()).isNotEmpty().noneMatch(file -> file.toString().contains("classes-"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void emptyFilledDamagedOrUnusable() throws Exception {
        List<ExerciseResult> wrong = check(WRONG, "cache");
        assertThat(cached())
                .map(file -> file.getFileName().toString().replaceFirst("-.*", ""))
                .containsExactlyInAnyOrder("classes", "worker", "scripts", "check", "build");
        assertThat(check(WRONG, "cache")).isEqualTo(wrong);

        List<ExerciseResult> right = check(RIGHT, "cache");
        assertThat(check(RIGHT, "cache")).isEqualTo(right);
        assertThat(check(WRONG, "cache")).isEqualTo(wrong);

        for (Path file : cached()) {
            byte[] bytes = Files.readAllBytes(file);
            Files.delete(file);
            Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
        }
        assertThat(check(WRONG, "cache")).isEqualTo(wrong);
        assertThat(cached()).hasSize(5);
        assertThat(check(RIGHT, "work/Sample.java/cache")).isEqualTo(right);
    }
}
