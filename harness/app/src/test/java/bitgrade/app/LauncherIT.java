package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the launcher in a project of its own, where a script stands in for Maven. */
class LauncherIT {
    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void layOutAProject() throws IOException {
        project = folder.resolve("my project");
        for (String module : List.of("exercises", "harness/src/main", "reference", "reports-templates")) {
            Files.createDirectories(project.resolve(module));
        }
        Files.createFile(project.resolve("pom.xml"));
        Files.copy(Bitgrade.ROOT.resolve("bitgrade"), project.resolve("bitgrade"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my project/bitgrade"));
    }

    private Bitgrade.Run launch(Path javaHome, String maven) throws Exception {
        Path mvn = Files.writeString(folder.resolve("bin/mvn"), "#!/bin/sh\n" + maven);
        assertThat(mvn.toFile().setExecutable(true)).isTrue();
        Map<String, String> environment = Map.of(
                "JAVA_HOME", javaHome.toString(),
                "PATH", mvn.getParent() + ":" + System.getenv("PATH"),
                "BUILT", Bitgrade.ROOT.resolve("target/bitgrade.jar").toString());
        return Bitgrade.start(folder, environment, List.of(folder.resolve("bin/link"), "--version"));
    }

    @Test
    void buildsOnlyWhenTheJarIsMissingOrStale() throws Exception {
        String maven = "echo noise; mkdir -p target; cp \"$BUILT\" target";

        Bitgrade.Run first = launch(Bitgrade.THIS_JDK, maven).exits(0);
        assertThat(first.out()).startsWith("bitgrade ");
        assertThat(first.err()).contains("building");
        assertThat(launch(Bitgrade.THIS_JDK, maven).exits(0).err()).doesNotContain("building");

        FileTime built = Files.getLastModifiedTime(project.resolve("target/bitgrade.jar"));
        Path source = Files.createFile(project.resolve("harness/src/main/New.java"));
        Files.setLastModifiedTime(source, FileTime.from(built.toInstant().plusSeconds(5)));
        assertThat(launch(Bitgrade.THIS_JDK, maven).exits(0).err()).contains("building");
    }

    @Test
    void itsOwnFailuresAreNoGrade() throws Exception {
        assertThat(launch(folder, "").exits(2).err()).contains("JAVA_HOME");
        assertThat(launch(Bitgrade.THIS_JDK, "echo the cause; exit 1").exits(3).err())
                .contains("the cause", "The build failed");
    }
}
