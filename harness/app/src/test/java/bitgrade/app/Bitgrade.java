package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.ResultJson;
import bitgrade.harness.model.result.StudentResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a copy of the built jar as a user would, in a folder of the test's own. */
final class Bitgrade {
    static final Path ROOT = Path.of(System.getProperty("bitgrade.root"));
    static final Path SAMPLES = ROOT.resolve("examples/class");
    static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

    private final Path folder;
    private final Path jdk;
    private final Path temporary;

    /** What a process left behind. */
    record Run(int exit, String out, String err) {
        Run exits(int expected) {
            assertThat(exit).as("exit code after%n%s%s", out, err).isEqualTo(expected);
            return this;
        }
    }

    Bitgrade(Path folder) throws IOException {
        this(folder, THIS_JDK);
    }

    Bitgrade(Path folder, Path jdk) throws IOException {
        this.folder = folder;
        this.jdk = jdk;
        this.temporary = Files.createDirectories(folder.resolve(".tmp"));
        Files.copy(ROOT.resolve("target/bitgrade.jar"), jar());
    }

    Path jar() {
        return folder.resolve("copy.jar");
    }

    Run run(Object... arguments) throws IOException, InterruptedException {
        return start(folder, Map.of("LC_ALL", "C"), command(arguments));
    }

    /** Starts a run that the test will kill. What it prints is dropped. */
    Process launch(Object... arguments) throws IOException {
        return new ProcessBuilder(command(arguments))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** Starts a run whose output and errors the test reads as they come. */
    Process converse(Object... arguments) throws IOException {
        return new ProcessBuilder(command(arguments))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
    }

    private List<String> command(Object... arguments) {
        return Stream.concat(
                        Stream.of(
                                jdk.resolve("bin/java"),
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-Djava.io.tmpdir=" + temporary,
                                // Each test has a jar of its own, for which no class archive is worth making.
                                "-Dbitgrade.relaunched=true",
                                "-jar",
                                jar()),
                        Stream.of(arguments))
                .map(String::valueOf)
                .toList();
    }

    /** The result in a folder below the working one. */
    StudentResult result(String path) throws IOException {
        return ResultJson.read(Files.readString(folder.resolve(path).resolve("result.json")));
    }

    static Run start(Path folder, Map<String, String> environment, List<?> command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, ".out", "");
        Path err = Files.createTempFile(folder, ".err", "");
        ProcessBuilder builder =
                new ProcessBuilder(command.stream().map(String::valueOf).toList());
        // Our own CI must not get the samples' summaries.
        builder.environment().remove("GITHUB_ACTIONS");
        builder.environment().putAll(environment);
        Process process = builder.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError(command + " hangs");
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** This JDK, and every other one of 17 or later that is installed beside it. */
    static List<Path> jdks() throws IOException {
        List<Path> jdks = new ArrayList<>(List.of(THIS_JDK.toRealPath()));
        try (Stream<Path> siblings = Files.list(THIS_JDK.getParent())) {
            for (Path home : siblings.sorted().toList()) {
                Path release = home.resolve("release");
                if (Files.isExecutable(home.resolve("bin/javac"))
                        && Files.exists(release)
                        && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*")
                        && !jdks.contains(home.toRealPath())) {
                    jdks.add(home.toRealPath());
                }
            }
        }
        return jdks;
    }
}
