package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.packaging.kit.JavaVersionGate;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CourseJavaIT {
    /** The shell makes the names, as this JVM may itself run under the C locale. A link would be resolved away. */
    private static final String MAKE_AND_USE_A_KIT = """
            home="$PWD/$(printf '\\303\\251')tudes 1"
            mkdir -p "$home/temp: files" "$home/jdk/bin" "$home/jdk/lib/server"
            trap 'rm -r "$home/jdk"' EXIT
            cp -rsf "$0/." "$home/jdk"
            for part in bin/java lib/libjli.so lib/server/libjvm.so; do cp --remove-destination "$0/$part" "$home/jdk/$part"; done
            cp copy.jar week.json "$home"
            cd "$home"
            java() { "$home/jdk/bin/java" -XX:TieredStopAtLevel=1 "-Djava.io.tmpdir=$home/temp: files" "$@"; }
            java -jar copy.jar kit --assignment week.json --out kit
            cd kit
            cp "$1" src/main/java
            java -jar bitgrade-check.jar check
            "$0/bin/java" -jar bitgrade-check.jar check
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("bitgrade.app.Bitgrade#jdks")
    void aKitIsMadeAndUsedWhereItsJarItsJdkAndTheTemporaryFolderHaveAccents(Path jdk) throws Exception {
        new Bitgrade(folder);
        Files.writeString(folder.resolve("week.json"), "{\"java\": 17, \"exercises\": [\"mtf\"]}");
        Path right = Bitgrade.SAMPLES.resolve("right-unlike-reference/src/main/java/sample/FrontOfSeen.java");
        Bitgrade.Run run = Bitgrade.start(
                folder, Map.of("LC_ALL", "C.UTF-8"), List.of("sh", "-ec", MAKE_AND_USE_A_KIT, jdk, right));
        assertThat(run.exits(0).out()).containsSubsequence("Practice score", "10 / 10", "Practice score", "10 / 10");
    }

    @Test
    void everythingHandedOutRecordsTheReleaseAndAnOlderJdkSaysSo() throws Exception {
        Bitgrade bitgrade = new Bitgrade(folder);
        Files.writeString(
                folder.resolve("week.json"), "{\"java\": 45, \"mustCompile\": true, \"exercises\": [\"mtf\"]}");
        bitgrade.run("kit", "--assignment", "week.json", "--out", "kit").exits(0);
        bitgrade.run("bundle", "--for", "gradescope", "--assignment", "week.json", "--out", "bundle.zip")
                .exits(0);
        assertThat(folder.resolve("kit/pom.xml")).content().contains("<maven.compiler.release>45<");
        assertThat(folder.resolve("kit/.github/workflows/check.yml")).content().contains("java-version: \"45\"");
        assertThat(folder.resolve("kit/.gitlab-ci.yml")).content().contains("temurin:45-jdk");
        try (FileSystem bundle = FileSystems.newFileSystem(folder.resolve("bundle.zip"))) {
            assertThat(Files.readString(bundle.getPath("setup.sh"))).contains("openjdk-45-jdk");
            assertThat(Files.readString(bundle.getPath("assignment.json")))
                    .contains("\"java\" : 45", "\"mustCompile\" : true");
        }
        List<Object> checker = List.of(Bitgrade.THIS_JDK.resolve("bin/java"), "-jar", "bitgrade-check.jar", "check");
        assertThat(Bitgrade.start(folder.resolve("kit"), Map.of(), checker)
                        .exits(2)
                        .err())
                .contains("uses Java 45", "too old");
        assertThat(bitgrade.run("check", "kit", "--assignment", "week.json")
                        .exits(2)
                        .err())
                .contains("uses Java 45", "too old");
    }

    @Test
    void theCheckersFirstClassIsJava8() {
        Path source = Bitgrade.ROOT.resolve(
                "harness/core/src/main/java/" + JavaVersionGate.class.getName().replace('.', '/') + ".java");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "--release",
                                "8",
                                "-Xlint:-options",
                                "-proc:none",
                                "-cp",
                                folder.toString(),
                                "-d",
                                folder.toString(),
                                source.toString()))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"entropy", "compressors", "search", "warm-up"})
    void eachAssignmentFitsClassroom50(String assignment) throws Exception {
        new Bitgrade(folder)
                .run("bundle", "--for", "classroom50", "--assignment", assignment, "--out", "hook")
                .exits(0);
        Bitgrade.start(folder, Map.of(), List.of("tar", "czf", "hook.tgz", "hook"))
                .exits(0);
        assertThat(Files.size(folder.resolve("hook.tgz"))).isLessThan(10_485_760);
    }
}
