package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineIT {
    @TempDir
    static Path folder;

    private static Bitgrade bitgrade;

    @BeforeAll
    static void copyTheJar() throws IOException {
        bitgrade = new Bitgrade(folder);
        Files.createDirectory(folder.resolve("empty"));
        Files.writeString(Files.createDirectories(folder.resolve("work/src")).resolve("A.java"), "class A {}");
        Files.writeString(folder.resolve("typo.json"), "{\n\"exercises\": [\"elais\"]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            garde empty                        | Did you mean "grade"?
            check                              | SUBMISSION is missing
            check empty more                   | "more" is one argument too many
            check absent                       | Cannot open absent
            check empty --sead=1               | Did you mean "--seed"?
            check empty --seed                 | --seed needs a value
            check empty --seed one             | --seed must be a whole number
            check empty --seed 1 --seed 2      | --seed is given twice
            check empty --only mft             | Did you mean "mtf"?
            check empty --sandbox of           | Did you mean "off"?
            check empty --out typo.json        | is in the way
            check empty --assignment typo.json | typo.json, line 2: Unknown exercise "elais". Did you mean "elias"?
            check work --out work/src          | would then not be graded
            grade work --out work/src          | would then not be graded
            grade empty                        | holds no submission
            grade typo.json                    | not a whole zip
            grade . --jobs 0                   | --jobs must be a whole number from 1
            show optimal                       | Did you mean "optimal-tree"?
            """)
    void aWrongCallExitsWithTwoAndWritesNothing(String call, String message) throws Exception {
        Bitgrade.Run run = bitgrade.run((Object[]) call.split(" ")).exits(2);

        assertThat(run.err()).contains(message).doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
        assertThat(folder.resolve("bitgrade-out")).doesNotExist();
    }

    @Test
    void listsShowsAndTellsItsVersion() throws Exception {
        assertThat(bitgrade.run("list").exits(0).out()).contains("entropy (110 points)", "rans-stream");
        assertThat(bitgrade.run("show", "mtf").exits(0).out()).startsWith("# ").contains("MoveToFront", "## Checks");
        assertThat(bitgrade.run("--version").exits(0).out()).matches("bitgrade \\d+\\.\\d+\\.\\d+\\s+");
    }

    @ParameterizedTest
    @CsvSource({"--version, bitgrade 1", "--help, Usage: bitgrade COMMAND"})
    void helpAndVersionNeedNoCompilerAndNoTerminal(String flag, String start) throws Exception {
        List<?> command = List.of(
                Bitgrade.THIS_JDK.resolve("bin/java"), "--limit-modules", "java.base", "-jar", bitgrade.jar(), flag);

        assertThat(Bitgrade.start(folder, Map.of(), command).exits(0).out()).startsWith(start);
    }

    @Test
    void aKitAsksForAJdk() throws Exception {
        Path java = Bitgrade.THIS_JDK.resolve("bin/java");
        List<?> command = List.of(java, "--limit-modules", "java.se", "-jar", bitgrade.jar(), "kit", "--out", "kit");

        assertThat(Bitgrade.start(folder, Map.of(), command).exits(2).err()).contains("Install a JDK");
    }

    @Test
    void theDocsHoldTheHelpOfEveryCommand() throws Exception {
        String docs = Files.readString(Bitgrade.ROOT.resolve("docs/reference/commands.md"));
        String overview = bitgrade.run("--help").exits(0).out();
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+) ")
                .matcher(overview)
                .results()
                .map(match -> match.group(1))
                .toList();

        assertThat(docs).contains("```text\n" + overview + "```");
        assertThat(commands).contains("check", "grade");
        for (String command : commands) {
            assertThat(docs)
                    .contains("```text\n"
                            + bitgrade.run(command, "--help").exits(0).out() + "```");
        }
    }
}
