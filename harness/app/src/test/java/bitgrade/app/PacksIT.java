package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Packs with no checks of their own, or few. They lie in the test resources, each with a class of samples. */
class PacksIT {
    private static final Path PACKS = Bitgrade.ROOT.resolve("harness/app/src/test/resources/packs");

    @TempDir
    Path folder;

    private Bitgrade bitgrade;

    @BeforeEach
    void copyTheJar() throws IOException {
        bitgrade = new Bitgrade(folder);
    }

    @Test
    void ordinaryClassesAreExercises() throws IOException, InterruptedException {
        Bitgrade.Run run = grade("classes");

        assertThat(run.err()).doesNotContain("broken", "no check reaches");
        assertThat(lost("right")).isEmpty();
        Map<String, CheckResult> lost = lost("wrong");
        assertThat(lost)
                .containsOnlyKeys(
                        "adder.main",
                        "fraction.hashCode",
                        "fraction.whole",
                        "fraction.sequencesOfCalls",
                        "postage.band",
                        "postage.steps",
                        "purse.saysWhatIsLacking",
                        "window.add",
                        "window.constructor",
                        "window.oldest",
                        "window.sequencesOfCalls");
        assertThat(lost.get("postage.band").counterexample().call()).contains("band(5000)");
        assertThat(lost.get("postage.steps").counterexample().call()).contains("steps(0)");
        assertThat(lost.get("fraction.whole").message()).contains("whole");
    }

    @Test
    void theirKitGradesAlikeAndHoldsNoReference() throws IOException, InterruptedException {

        bitgrade.run("kit", "--pack", PACKS.resolve("classes/pack"), "--only", "fraction,purse", "--out", "kit")
                .exits(0);

        assertThat(folder.resolve("kit/src/main/java/Fraction.java"))
                .content()
                .contains("Fraction plus(Fraction other)")
                .doesNotContain("gcd");
        try (ZipFile checker =
                new ZipFile(folder.resolve("kit/bitgrade-check.jar").toFile())) {
            assertThat(checker.stream().map(ZipEntry::getName)).doesNotContain("Fraction.class", "Purse.class");
        }
        for (String sample : List.of("right", "wrong")) {
            Bitgrade.start(
                            folder,
                            Map.of(),
                            List.of(
                                    Bitgrade.THIS_JDK.resolve("bin/java"),
                                    "-XX:TieredStopAtLevel=1",
                                    "-jar",
                                    "kit/bitgrade-check.jar",
                                    "check",
                                    PACKS.resolve("classes/class/" + sample),
                                    "--out",
                                    "out/students/" + sample))
                    .exits(sample.equals("right") ? 0 : 1);
        }
        assertThat(lost("wrong"))
                .containsOnlyKeys(
                        "fraction.hashCode", "fraction.whole", "fraction.sequencesOfCalls", "purse.saysWhatIsLacking");
    }

    @Test
    void interfacesMayUseOrdinaryJava() throws IOException, InterruptedException {
        Bitgrade.Run run = grade("interfaces");

        assertThat(run.out() + run.err()).doesNotContain("On top", "broken");
        assertThat(lost("right")).isEmpty();
        assertThat(lost("wrong"))
                .containsOnlyKeys(
                        "check-digit.isValid",
                        "colours.sequencesOfCalls",
                        "die.showsEachFace",
                        "links.label",
                        "links.length",
                        "pile.sequencesOfCalls");
        assertThat(lost("silent")).containsOnlyKeys("colours.sequencesOfCalls", "pile.sequencesOfCalls");
    }

    @Test
    void whatCannotBeTrustedIsSaidInTheTerminalAndOnTheClassPage() throws IOException, InterruptedException {
        String[] cautions = {
            "gives the same answer to every call earns",
            "no check reaches Doubtful.java:6",
            "runs away on",
            "the check letters is broken",
            "new java.io.File is not allowed"
        };

        assertThat(grade("doubtful").err()).contains(cautions);
        assertThat(folder.resolve("out/index.html")).content().contains(cautions);
    }

    @Test
    void theSearchFindsTheSameWithItsCacheAndWithout() throws IOException, InterruptedException {
        List<Bitgrade.Run> runs = new ArrayList<>();
        for (String cache : List.of("first", "first", "second")) {
            runs.add(Bitgrade.start(
                            folder,
                            Map.of("BITGRADE_CACHE", folder.resolve(cache).toString()),
                            List.of(
                                    Bitgrade.THIS_JDK.resolve("bin/java"),
                                    "-XX:TieredStopAtLevel=1",
                                    "-jar",
                                    bitgrade.jar(),
                                    "show",
                                    "window",
                                    "--pack",
                                    PACKS.resolve("classes/pack")))
                    .exits(0));
        }

        assertThat(runs).extracting(run -> run.err().contains("Searching")).containsExactly(true, false, true);
        assertThat(runs).extracting(Bitgrade.Run::out).containsOnly(runs.get(0).out());
        assertThat(runs.get(0).out()).contains("new Window(").doesNotContain("new Window(0)", "new Window(-");
    }

    private Bitgrade.Run grade(String name) throws IOException, InterruptedException {
        return bitgrade.run(
                        "grade",
                        PACKS.resolve(name + "/class"),
                        "--pack",
                        PACKS.resolve(name + "/pack"),
                        "--out",
                        "out")
                .exits(0);
    }

    private Map<String, CheckResult> lost(String sample) throws IOException {
        Map<String, CheckResult> lost = new TreeMap<>();
        for (ExerciseResult exercise : bitgrade.result("out/students/" + sample).exercises()) {
            assertThat(exercise.ran() || sample.equals("silent"))
                    .as(exercise.id())
                    .isTrue();
            exercise.checks().stream()
                    .filter(check -> exercise.ran() && check.status() != CheckResult.Status.PASSED)
                    .forEach(check ->
                            lost.putIfAbsent(exercise.id() + "." + check.id().replaceFirst("\\[.*", ""), check));
        }
        return lost;
    }
}
