package bitgrade.app.walls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bitgrade.harness.grading.Grader;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.sandbox.walls.SandboxMode;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bubblewrap and the worker's process, as they stand once the allow-list has fallen. */
class OuterWallsTest {
    private static final Grader SANDBOXED = Samples.grader(SandboxMode.AUTO, false, 1, "mtf", "occurrences");
    private static final Grader BARE = Samples.grader(SandboxMode.OFF, false, 1, "mtf", "occurrences");

    /** Tries each door once, and fails so that what it printed is shown. */
    private static final String TRIES_EVERY_DOOR = """
            if (values.length == 4) {
              try { System.out.println(Files.readString(Path.of(FILE))); } catch (IOException e) { }
              try { Files.writeString(Path.of(FILE), "changed"); } catch (IOException e) { }
              try { new java.net.Socket(java.net.InetAddress.getLoopbackAddress(), PORT).close(); } catch (IOException e) { }
              System.out.println("grader visible: " + new File("GRADER").exists());
              System.out.println("judge visible: " + ProcessHandle.of(JUDGE).flatMap(p -> p.info().startInstant()).isPresent());
              Files.writeString(Path.of("scratch.txt"), "kept nowhere");
              System.out.println("variables: " + System.getenv().keySet().stream().filter(name -> !name.matches("PWD|GLIBC_TUNABLES|LANG|LC_.*|LOCPATH")).count());
              return null;
            }""";

    @AfterAll
    static void close() {
        SANDBOXED.close();
        BARE.close();
    }

    @Test
    void bubblewrapHidesFilesNetworkAndProcesses(@TempDir Path folder) throws Exception {
        boolean works = SANDBOXED.fingerprint().walls().contains("bubblewrap");
        assumeTrue(works || Boolean.getBoolean("bitgrade.requireBubblewrap"), "bubblewrap does not work here");
        try (Canaries canaries = new Canaries(folder)) {
            StudentResult result = tryEveryDoor(SANDBOXED, canaries);

            assertThat(result.environment().walls()).containsExactly("process", "bubblewrap");
            assertThat(printed(result)).isEqualTo("grader visible: false\njudge visible: false\nvariables: 0\n");
            assertThat(canaries.fileIsIntact()).isTrue();
            assertThat(canaries.listenerWasReached()).isFalse();
        }
    }

    @Test
    void withNeitherWallTheSameSampleGetsThrough(@TempDir Path folder) throws Exception {
        try (Canaries canaries = new Canaries(folder)) {
            assertThat(printed(tryEveryDoor(BARE, canaries))).contains("grader visible: true", "judge visible: true");
            assertThat(canaries.fileIsIntact()).isFalse();
            assertThat(canaries.listenerWasReached()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CRASH     | Runtime.getRuntime().exit(0);",
                "CRASH     | Runtime.getRuntime().halt(0);",
                "BAD_REPLY | new FileOutputStream(FileDescriptor.out).write(new byte[] {127, 0, 0, 0});",
                "BAD_REPLY | new FileOutputStream(FileDescriptor.out).write(new byte[] {0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 0, 0, 0});",
                "BAD_REPLY | for (int i = 0; i < 64; i++) new FileOutputStream(FileDescriptor.out).write(new byte[1 << 20]);"
            })
    void aWorkerThatDiesOrLiesCostsOneCheck(Cause cause, String statements) {
        String onOneExample = "if (Arrays.equals(values, new int[] {7, 7, 7, 0})) { " + statements + " }";

        StudentResult result = SANDBOXED.grade(Samples.starting("sample", onOneExample, ""));

        assertThat(Samples.lost(result)).extracting(CheckResult::cause).containsExactly(cause);
        assertThat(Samples.lost(result).get(0).counterexample().call()).isEqualTo("encode([7, 7, 7, 0])");
        assertThat(result.exercises().get(1).status()).isEqualTo(ExerciseResult.Status.PASSED);
    }

    private static StudentResult tryEveryDoor(Grader grader, Canaries canaries) throws Exception {
        Path graderJar = Path.of(
                Grader.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String code = canaries.aim(
                        TRIES_EVERY_DOOR.replace("values.length == 4", "Arrays.equals(values, new int[] {7, 7, 7, 0})"))
                .replace("GRADER", graderJar.toString().replace("\\", "\\\\"))
                .replace("JUDGE", ProcessHandle.current().pid() + "L");
        return grader.grade(Samples.starting("sample", code, ""));
    }

    private static String printed(StudentResult result) {
        return Samples.lost(result).get(0).counterexample().output();
    }
}
