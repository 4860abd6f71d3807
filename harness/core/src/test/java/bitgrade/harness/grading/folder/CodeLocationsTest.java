package bitgrade.harness.grading.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeLocationsTest {
    @TempDir
    Path folder;

    private String hashOfJar(String content, long time) throws IOException {
        Path jar = Files.createTempFile(folder, "", ".jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            ZipEntry entry = new ZipEntry("Check.class");
            entry.setTime(time);
            zip.putNextEntry(entry);
            zip.write(content.getBytes(UTF_8));
        }
        return CodeLocations.hash(List.of(jar));
    }

    @Test
    void aJarCountsByItsContentAndNotByItsNameOrDates() throws IOException {
        assertThat(hashOfJar("one", 0))
                .isEqualTo(hashOfJar("one", 1_000_000_000_000L))
                .isNotEqualTo(hashOfJar("two", 0));
    }

    @Test
    void aFolderCountsByItsContent() throws IOException {
        Files.writeString(folder.resolve("Check.class"), "one");
        String before = CodeLocations.hash(List.of(folder));
        Files.writeString(folder.resolve("Check.class"), "two");

        assertThat(CodeLocations.hash(List.of(folder))).isNotEqualTo(before);
    }
}
