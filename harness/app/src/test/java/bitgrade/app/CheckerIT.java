package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.StudentResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckerIT {
    @TempDir
    static Path folder;

    private static Bitgrade bitgrade;

    @BeforeAll
    static void makeAFrenchKitInAClone() throws Exception {
        bitgrade = new Bitgrade(folder);
        Files.writeString(folder.resolve("week.json"), """
                {"exercises": [{"id": "mtf", "holdBack": ["callsAreIndependent"]}, "elias"]}""");
        bitgrade.run("kit", "--assignment", "week.json", "--lang", "fr", "--out", "kit")
                .exits(0);
        Files.writeString(Files.createDirectory(folder.resolve("kit/.git")).resolve("HEAD"), "ref: refs/heads/main\n");
    }

    @Test
    void anUntouchedExerciseSaysWhereToStartInTheKitsLanguage() throws Exception {
        Bitgrade.Run run = checker("check", "--only", "mtf").exits(1);

        List<String> files = List.of("statements/mtf.md", "src/main/java/solutions/MyMoveToFront.java");
        assertThat(run.out())
                .startsWith("Note d’entraînement")
                .contains("Réservé à la notation finale")
                .contains(files);
        assertThat(run.err()).isEmpty();
        files.forEach(file -> assertThat(folder.resolve("kit").resolve(file)).isRegularFile());
    }

    @Test
    void acceptingInvalidInputIsACauseOfItsOwn() throws Exception {
        Path stub = folder.resolve("kit/src/main/java/solutions/MyElias.java");
        Files.writeString(stub, Files.readString(stub).replaceAll("throw new Unsupported.*", "return null;"));

        checker("check", ".", "--only", "elias", "--lang", "en", "--out", "mine")
                .exits(1);

        StudentResult result = bitgrade.result("kit/mine");
        assertThat(result.exercises().get(0).checks())
                .extracting(CheckResult::cause)
                .contains(Cause.NOT_REJECTED, Cause.WRONG_ANSWER);
    }

    @Test
    void itHasOnlyAStudentsCommandsAndFlags() throws Exception {
        assertThat(checker("grade", ".").exits(2).err()).contains("check, list, show.");
        assertThat(checker("check", "--seed", "1").exits(2).err())
                .contains("Usage: java -jar bitgrade-check.jar check [PROJECT]");
        assertThat(checker("list").exits(0).out()).startsWith("week (20 points)");
    }

    private static Bitgrade.Run checker(String... arguments) throws IOException, InterruptedException {
        Stream<String> java = Stream.of(
                Bitgrade.THIS_JDK.resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                "bitgrade-check.jar");
        return Bitgrade.start(
                folder.resolve("kit"),
                Map.of(),
                Stream.concat(java, Stream.of(arguments)).toList());
    }
}
