package bitgrade.harness.packaging.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KitFolderTest {
    private static final Map<String, byte[]> NEXT = Map.of("src/A.java", new byte[] {3});

    @TempDir
    Path root;

    @BeforeEach
    void writeAKit() {
        new KitFolder(root).write(Map.of("src/A.java", new byte[] {1}, "src/B.java", new byte[] {2}));
    }

    @Test
    void replacesAnUntouchedKitAndLeavesGitAlone() throws IOException {
        Path head =
                Files.writeString(Files.createDirectory(root.resolve(".git")).resolve("HEAD"), "main");
        new KitFolder(root).write(NEXT);
        assertThat(root.resolve("src/A.java")).hasBinaryContent(new byte[] {3});
        assertThat(root.resolve("src/B.java")).doesNotExist();
        assertThat(head).hasContent("main");
    }

    @Test
    void refusesAnEditedFile() throws IOException {
        Path edited = Files.writeString(root.resolve("src/B.java"), "work");
        assertRefused("B.java was changed");
        assertThat(edited).hasContent("work");
    }

    @Test
    void refusesAnAddedFile() throws IOException {
        Files.writeString(root.resolve("src/Mine.java"), "work");
        assertRefused("Mine.java is no part of a kit");
    }

    @Test
    void refusesALink(@TempDir Path elsewhere) throws IOException {
        Files.createSymbolicLink(root.resolve("statements"), elsewhere);
        assertRefused("statements is no part of a kit");
    }

    @Test
    void refusesAFolderThatNeverWasAKit() throws IOException {
        Files.delete(root.resolve(".bitgrade-kit"));
        assertRefused("A.java is no part of a kit");
    }

    private void assertRefused(String reason) {
        assertThatThrownBy(() -> new KitFolder(root).write(NEXT))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(reason);
        assertThat(root.resolve("src/A.java")).hasBinaryContent(new byte[] {1});
    }
}
