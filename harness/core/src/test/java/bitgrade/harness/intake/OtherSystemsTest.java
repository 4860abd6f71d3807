package bitgrade.harness.intake;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.files.PlainFiles;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On imitations of their file systems; the systems themselves are not tried. */
class OtherSystemsTest {
    static Stream<Configuration> systems() {
        return Stream.of(Configuration.windows(), Configuration.osX());
    }

    @ParameterizedTest
    @MethodSource("systems")
    void readsAProjectAndFollowsNoLink(Configuration system) throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(system)) {
            Path project = disk.getPath("OneDrive - School", "week 1");
            Path source = Fixtures.write(project.resolve("src").resolve("A.java"), Fixtures.SOURCE);
            Fixtures.write(project.resolve("more.zip"), Fixtures.zip(Fixtures.SOURCE, "B.java"));
            Files.createSymbolicLink(project.resolve("Link.java"), source.toAbsolutePath());
            Submission read = UnreadSubmission.at(project).read(Locale.ENGLISH);
            assertThat(Fixtures.paths(read)).containsExactly("more.zip!/B.java", "src/A.java");
            assertThat(read.notes()).singleElement().asString().startsWith("Link.java was left out");
        }
    }

    @Test
    void whatIsNeitherRegularNorALinkIsAFileInOneDriveOnWindowsAndAPipeElsewhere() throws IOException {
        BasicFileAttributes other = (BasicFileAttributes) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {BasicFileAttributes.class},
                (self, method, none) -> method.getName().equals("isOther"));
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows());
                FileSystem mac = Jimfs.newFileSystem(Configuration.osX())) {
            assertThat(PlainFiles.isPlain(windows.getPath("A.java"), other)).isTrue();
            assertThat(PlainFiles.isPlain(mac.getPath("A.java"), other)).isFalse();
        }
    }
}
