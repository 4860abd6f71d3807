package bitgrade.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.output.terminal.ConsoleTraits;
import bitgrade.harness.output.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnPackTest {
    @TempDir
    Path folder;

    @Test
    void newLeavesAFolderThatIsNotEmptyAlone() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "mine");

        assertThat(run(ExitCode.WRONG_CALL, "new", folder)).contains("is not an empty folder");
        assertThat(folder.resolve("Tally.java")).doesNotExist();
    }

    @Test
    void aNewPackGradesAndWhenOneCheckBreaksItRegradesAndCostsNothing() throws IOException {
        Path pack = folder.resolve("pack");
        Path out = folder.resolve("out");
        assertThat(run(ExitCode.OK, "new", pack)).contains("bitgrade check ", " --pack ");
        for (String student : new String[] {"first", "second"}) {
            Path home = Files.createDirectories(folder.resolve("class").resolve(student));
            Files.copy(pack.resolve("Tally.java"), home.resolve("Tally.java"));
        }
        Object[] grade = {"grade", folder.resolve("class"), "--pack", pack, "--out", out, "--sandbox", "off"};
        assertThat(run(ExitCode.OK, grade)).contains("Mean score: 10.").doesNotContain("bitgrade: tally");

        Files.writeString(
                pack.resolve("TallyChecks.java"),
                "class TallyChecks { @org.junit.jupiter.api.Test void startsAtOne() { org.junit.jupiter.api.Assertions.assertEquals(1, new Tally().mean()); } }");

        assertThat(run(ExitCode.OK, grade))
                .contains("Mean score: 10.")
                .containsOnlyOnce("the check startsAtOne is broken");
        assertThat(out.resolve("index.html")).content().containsOnlyOnce("the check startsAtOne is broken");
        assertThat(out.resolve("students/first/report.html")).content().containsOnlyOnce("This check is broken");
        assertThat(out.resolve("students/first/junit.xml"))
                .content()
                .contains("This check is broken")
                .doesNotContain("<failure");
    }

    private static String run(ExitCode expected, Object... words) {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(screen, true, UTF_8);
        ExitCode exit = Main.run(
                Stream.of(words).map(String::valueOf).toList(),
                new Terminal(stream, stream, new ConsoleTraits(UTF_8, false, false)));
        assertThat(exit).as(screen.toString(UTF_8)).isEqualTo(expected);
        return screen.toString(UTF_8);
    }
}
