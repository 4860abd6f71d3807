package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class KilledJudgeIT {
    @ParameterizedTest
    @ValueSource(strings = {"auto", "off"})
    void leavesNoProcessBehind(String sandbox, @TempDir Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Blocks.java"), """
                class Blocks implements bitgrade.api.MoveToFront {
                    public int[] encode(int[] values) {
                        try {
                            return new java.util.concurrent.LinkedBlockingQueue<int[]>().poll(5, java.util.concurrent.TimeUnit.MINUTES);
                        } catch (InterruptedException e) {
                            return null;
                        }
                    }
                    public int[] decode(int[] positions) { return encode(positions); }
                }""");
        Process judge = new Bitgrade(folder).launch("check", source, "--only", "mtf", "--sandbox", sandbox);
        List<ProcessHandle> children = List.of();
        try {
            while (judge.isAlive() && children.stream().noneMatch(KilledJudgeIT::runsASolution)) {
                Thread.sleep(50);
                children = judge.descendants().toList();
            }
            assertThat(children).anyMatch(KilledJudgeIT::runsASolution);

            judge.destroyForcibly().waitFor();

            for (int tenths = 0; tenths < 600 && children.stream().anyMatch(KilledJudgeIT::isRunning); tenths++) {
                TimeUnit.MILLISECONDS.sleep(100);
            }
            assertThat(children).noneMatch(KilledJudgeIT::isRunning);
        } finally {
            judge.destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** A process that has ended and is not yet reaped still counts as alive, but has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private static boolean runsASolution(ProcessHandle process) {
        try (var threads = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
            for (Path thread : threads.toList()) {
                if (Files.readString(thread.resolve("comm")).strip().equals("solution")) {
                    return true;
                }
            }
            return false;
        } catch (IOException | UncheckedIOException ended) {
            return false;
        }
    }
}
