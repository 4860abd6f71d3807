package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.engine.suite.project.SuiteProject;
import bitgrade.harness.support.files.ZipBytes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example suite, through each command that takes one. */
class SuiteIT {
    private static final Path SUITE = Bitgrade.ROOT.resolve("examples/suite");
    private static final Path CLASS = Bitgrade.ROOT.resolve("examples/suite-class");

    @TempDir
    Path folder;

    @Test
    void gradesAClassFromAZipBesideABuiltInExercise() throws Exception {
        Bitgrade bitgrade = new Bitgrade(folder);
        Files.write(
                folder.resolve("week.zip"), SuiteProject.read(SUITE, List.of()).zip());
        Files.writeString(
                folder.resolve("week.json"),
                "{\"exercises\": [\"mtf\", {\"id\": \"ratio-test\", \"points\": 24, \"leaveOut\": [\"Order.equalValuesAreLevel\"]}]}");

        bitgrade.run("grade", CLASS, "--suite", "week.zip", "--assignment", "week.json", "--lang", "fr")
                .exits(0);

        assertThat(folder.resolve("bitgrade-out/grades.csv"))
                .content()
                .contains("misnamed-method,19,34", "right-in-another-package,24,34", "sign-in-the-denominator,20,34");
        assertThat(folder.resolve("bitgrade-out/students/sign-in-the-denominator/report.html"))
                .content()
                .contains("<mark>    assertEquals(text,", "Le test");
    }

    @Test
    void aKitHasTheVisibleTestsAndStubsAndNoneOfTheModel() throws Exception {
        Bitgrade bitgrade = new Bitgrade(folder);
        Files.writeString(
                folder.resolve("week.json"),
                "{\"exercises\": [{\"id\": \"ratio-test\", \"holdBack\": [\"rounds\", \"Order.largeTermsDoNotOverflow\"]}]}");
        bitgrade.run("kit", "--suite", SUITE, "--assignment", "week.json", "--out", "kit")
                .exits(0);
        Path kit = folder.resolve("kit");
        Map<String, byte[]> checker = ZipBytes.filesIn(Files.readAllBytes(kit.resolve("bitgrade-check.jar")));

        assertThat(kit.resolve("src/main/java/Ratio.java"))
                .content()
                .contains("public double rounded(int decimals) {")
                .doesNotContain("gcd", "Math");
        for (String tests : List.of(
                Files.readString(kit.resolve("src/test/java/RatioTest.java")),
                new String(checker.get("bitgrade/kit/suite-0.json"), StandardCharsets.UTF_8))) {
            assertThat(tests).contains("addsANegative").doesNotContain("0.67", "2_000_000_000", "gcd");
        }
        assertThat(checker.keySet())
                .anyMatch(path -> path.startsWith("org/junit/jupiter/params/"))
                .noneMatch(path -> path.matches("(org/assertj|org/hamcrest|junit|net)/.*|Ratio.*"));

        assertThat(check(kit).exits(1).out()).contains("Start with", "src/main/java/Ratio.java");
        Files.delete(kit.resolve("src/main/java/Ratio.java"));
        Files.copy(CLASS.resolve("misnamed-method/Ratio.java"), kit.resolve("src/main/java/Ratio.java"));
        assertThat(check(kit).exits(0).out()).contains("7.6 / 7.6", "Left for final grading");
    }

    @Test
    void anAuditNamesWhatTheTestsLetThrough() throws Exception {
        Files.writeString(
                folder.resolve("week.json"), "{\"exercises\": [{\"id\": \"ratio-test\", \"leaveOut\": [\"rounds\"]}]}");

        String table = new Bitgrade(folder)
                .run("audit", "--suite", SUITE, "--assignment", "week.json")
                .exits(1)
                .out();

        assertThat(table).contains("Ratio.rounded Math#1").doesNotContain("Ratio.plus");
    }

    private Bitgrade.Run check(Path kit) throws Exception {
        return Bitgrade.start(
                kit, Map.of(), List.of(Bitgrade.THIS_JDK.resolve("bin/java"), "-jar", "bitgrade-check.jar", "check"));
    }
}
