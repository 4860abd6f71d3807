package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrenchIT {
    private static final String FAULTY = """
            import bitgrade.api.*;
            import java.util.*;

            public class Counter implements Occurrences {
                public int[] occurrences(byte[] text) {
                    int[] counts = new int[256];
                    for (byte b : text) counts[b]++;
                    return counts;
                }

                public List<Count> nonzero(int[] counts) {
                    return (List) List.of("none");
                }
            }
            """;

    @Test
    void aClassGradedInFrenchIsMergedInFrench(@TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(Files.createDirectory(folder.resolve("class")).resolve("faulty.java"), FAULTY);
        Bitgrade bitgrade = new Bitgrade(folder);

        bitgrade.run("grade", "class", "--only", "occurrences", "--lang", "fr", "--shard", "1/1", "--out", "shard")
                .exits(0);
        String summary = bitgrade.run("merge", "shard", "--out", "all").exits(0).out();

        assertThat(summary).contains("Note moyenne");
        assertThat(Files.readString(folder.resolve("all/students/faulty/report.html")))
                .contains("Compter les octets", "occurrences compte chaque octet", "Les octets à partir de 128")
                .contains("L’appel a levé", "un java.lang.String à la place d’un bitgrade.api.Count")
                .doesNotContain("The call", "Your answer", "in place of");
    }

    @Test
    void statementsComeInFrenchAndOtherLanguagesAreRefused(@TempDir Path folder)
            throws IOException, InterruptedException {
        Bitgrade bitgrade = new Bitgrade(folder);

        assertThat(bitgrade.run("show", "mtf", "--lang", "fr").exits(0).out())
                .contains("# Déplacement en tête", "## Vérifications", "encode donne chaque position")
                .containsPattern("(?m)^- .* \\d+,\\d+$");
        assertThat(bitgrade.run("list", "--lang", "de").exits(2).err()).contains("Unknown language", "en, fr");
    }
}
