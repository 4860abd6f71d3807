package bitgrade.harness.sandbox.walls;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RunFolderTest {
    @Test
    void removesOnlyTheFoldersWhoseJudgeHasEnded() throws IOException {
        Path abandoned = Files.createTempDirectory("bitgrade-");
        Files.createFile(abandoned.resolve("in-use"));
        Path foreign = Files.createTempDirectory("bitgrade-");
        try (RunFolder first = RunFolder.create();
                RunFolder second = RunFolder.create()) {
            assertThat(abandoned).doesNotExist();
            assertThat(List.of(foreign, first.path(), second.path())).allMatch(Files::isDirectory);
        } finally {
            Files.delete(foreign);
        }
    }
}
