package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditIT {
    private static final String CHECKS = """
            import static org.junit.jupiter.api.Assertions.assertEquals;
            class LargerChecks {
                @org.junit.jupiter.api.Test
                void example(Larger larger) { %s }
            }""";

    @TempDir
    Path folder;

    @Test
    void aSampleOfTheCatalogueHasNoHole() throws Exception {
        String out = new Bitgrade(folder)
                .run("audit", "--only", "prefix-code,shannon-fano,kmp,first-name")
                .exits(0)
                .out();

        assertThat(out).containsPattern("shannon-fano +11 +10 +1 +10 +0 +0").doesNotContain("Listed as a survivor");
    }

    @Test
    void anUnexplainedSurvivorIsShownWithItsLineUntilItIsCaughtOrExplained() throws Exception {
        Bitgrade bitgrade = new Bitgrade(folder);
        Path pack = pack("assertEquals(2, larger.of(1, 2));");

        assertThat(bitgrade.run("audit", "--pack", pack).exits(1).out())
                .contains("LargerReference.java:3, of Math#1", "LargerReference.java:3, of ConditionalsBoundary#1");

        assertThat(bitgrade.run(
                                "audit",
                                "--pack",
                                pack("assertEquals(2, larger.of(1, 2)); assertEquals(5, larger.of(5, 3));"))
                        .exits(1)
                        .out())
                .contains("of CacheWithout#1 (argument 1 is left out of the key");
        pack("assertEquals(2, larger.of(1, 2)); assertEquals(5, larger.of(5, 2)); assertEquals(7, larger.of(5, 7));");
        Files.writeString(
                pack.resolve("Larger.survivors.txt"), "\uFEFFof ConditionalsBoundary#1: equal numbers are alike.\r\n");

        assertThat(bitgrade.run("audit", "--pack", pack).exits(0).out()).contains("equal numbers are alike.");
    }

    @Test
    void aFailingReferenceExitsWithOne() throws Exception {
        Bitgrade.Run run = new Bitgrade(folder).run("audit", "--pack", pack("assertEquals(3, larger.of(1, 2));"));

        assertThat(run.exits(1).out()).contains("The reference fails: seed 1, example");
    }

    private Path pack(String assertions) throws Exception {
        Path pack = Files.createDirectories(folder.resolve("pack"));
        Files.writeString(pack.resolve("Larger.java"), "public interface Larger { int of(int a, int b); }");
        Files.writeString(pack.resolve("Larger.md"), "# The larger of two");
        Files.writeString(pack.resolve("LargerChecks.java"), CHECKS.formatted(assertions));
        Files.writeString(pack.resolve("LargerReference.java"), """
                public class LargerReference implements Larger {
                    public int of(int a, int b) {
                        return a > b ? b + Math.subtractExact(a, b) : b;
                    }
                }""");
        return pack;
    }
}
