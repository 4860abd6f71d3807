package bitgrade.harness.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchdogTest {
    @Test
    void waitsThatEachKeepToTheirLimitAddUp(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Busy.java"), """
                class Busy {
                    public static void main(String[] args) {
                        for (int turn = 0; turn < 600; turn++) {
                            for (long end = System.nanoTime() + 50_000_000; System.nanoTime() < end; ) { }
                            System.out.println();
                        }
                    }
                }""");
        List<String> command = new ArrayList<>(ChildJvm.java());
        command.add(source.toString());
        Process child = ChildJvm.builder(command).start();
        try (Watchdog watchdog = new Watchdog(child, alarm -> ChildJvm.kill(child))) {
            watchdog.beginSeries(Duration.ofMillis(100));
            do {
                watchdog.arm(Duration.ofMinutes(1));
            } while (child.getInputStream().read() >= 0);

            assertThat(watchdog.alarm()).contains(Watchdog.Alarm.CPU);
        } finally {
            ChildJvm.kill(child);
        }
    }
}
