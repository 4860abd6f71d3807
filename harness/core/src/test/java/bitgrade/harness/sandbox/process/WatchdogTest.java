package bitgrade.harness.sandbox.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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

    /** As on macOS: no CPU time for a child, and a list of descendants that fails. */
    @Test
    void withoutCpuTimeASlowChildIsNoSleeperAndAnEndlessOneIsStopped() {
        try (Watchdog watchdog = new Watchdog(new Unmeasured(), alarm -> {}, Long.MAX_VALUE)) {
            watchdog.arm(Duration.ofSeconds(5));
            int ticks = 0;
            while (watchdog.alarm().isEmpty()) {
                watchdog.tick();
                ticks++;
            }
            assertThat(watchdog.alarm()).contains(Watchdog.Alarm.CPU);
            assertThat(ticks / 4).as("seconds").isEqualTo(20);
        }
        assertThat(ChildJvm.descendants(new Unmeasured())).isEmpty();
    }

    private static final class Unmeasured extends Process {
        @Override
        public ProcessHandle.Info info() {
            return (ProcessHandle.Info) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {ProcessHandle.Info.class},
                    (self, method, none) -> Optional.empty());
        }

        @Override
        public Stream<ProcessHandle> descendants() {
            throw new RuntimeException("Cannot allocate memory");
        }

        @Override
        public OutputStream getOutputStream() {
            return OutputStream.nullOutputStream();
        }

        @Override
        public InputStream getInputStream() {
            return InputStream.nullInputStream();
        }

        @Override
        public InputStream getErrorStream() {
            return InputStream.nullInputStream();
        }

        @Override
        public int waitFor() {
            return 0;
        }

        @Override
        public int exitValue() {
            return 0;
        }

        @Override
        public void destroy() {}
    }
}
