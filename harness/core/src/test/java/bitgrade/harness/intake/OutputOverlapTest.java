package bitgrade.harness.intake;

import static bitgrade.harness.intake.Fixtures.SOURCE;
import static bitgrade.harness.intake.Fixtures.write;
import static bitgrade.harness.intake.Fixtures.zip;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputOverlapTest {
    @TempDir
    Path folder;

    private void hand(String paths) throws IOException {
        for (String path : paths.split(" ")) {
            write(folder.resolve("work/" + path), path.endsWith(".zip") ? zip(SOURCE, "B.java") : SOURCE);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            src/main/java/A.java,    work/src
            A.java src/p/B.java,     work/src/p/../p
            A.java more/work.zip,    work/more
            bin/A.class,             work/bin
            src/A.java,              link
            """)
    void refusesAFolderThatHoldsWork(String paths, String out) throws IOException {
        hand(paths);
        Files.createSymbolicLink(folder.resolve("link"), folder.resolve("work/src"));

        assertThatThrownBy(() -> OutputOverlap.refuseInSubmission(folder.resolve("work"), folder.resolve(out)))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("would then not be graded");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            A.java,                                 work/new
            A.java,                                 work
            A.java,                                 .
            A.java results/report.html,             work/results
            A.java target/classes/A.class,          work/target
            A.java bitgrade-out/sources/one/A.java, work/bitgrade-out
            """)
    void allowsOneThatHidesNothing(String paths, String out) throws IOException {
        hand(paths);

        assertThatCode(() -> OutputOverlap.refuseInSubmission(folder.resolve("work"), folder.resolve(out)))
                .doesNotThrowAnyException();
    }

    @Test
    void refusesAStudentsFolderForTheResultsOfTheClass() throws IOException {
        hand("one/A.java results/notes.md");
        Path classFolder = folder.resolve("work");

        OutputOverlap.refuseInClass(classFolder, classFolder);
        OutputOverlap.refuseInClass(classFolder, classFolder.resolve("results"));
        assertThatThrownBy(() -> OutputOverlap.refuseInClass(classFolder, classFolder.resolve("one")))
                .hasMessageContaining("would then not be graded");
    }
}
