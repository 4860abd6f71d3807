package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccentedPathsIT {
    /** The shell makes the names, as this JVM may itself run under the C locale. */
    private static final String MAKE_CLASS = """
            e=$(printf '\\303\\251')
            mkdir -p "class/r${e}sum$e 1/devoir d'${e}t$e" class/clean
            cp "$0" class/clean
            cp "$0" "class/r${e}sum$e 1/devoir d'${e}t$e/r${e}ponse 1.java"
            tar czf "class/r${e}sum$e 2.tgz" -C class "r${e}sum$e 1"
            """;

    @Test
    void accentsAndSpacesCostNothingUnderTheCLocale(@TempDir Path folder) throws IOException, InterruptedException {
        Path source = Bitgrade.SAMPLES.resolve("right-unlike-reference/src/main/java/sample/FrontOfSeen.java");
        Bitgrade.start(folder, Map.of(), List.of("sh", "-ec", MAKE_CLASS, source))
                .exits(0);
        Bitgrade bitgrade = new Bitgrade(folder);

        bitgrade.run("grade", "class", "--only", "mtf", "--out", "out").exits(0);

        for (String id : List.of("clean", "resume 1", "resume 2")) {
            assertThat(bitgrade.result("out/students/" + id).score()).as(id).isEqualTo(10.0);
        }
    }
}
