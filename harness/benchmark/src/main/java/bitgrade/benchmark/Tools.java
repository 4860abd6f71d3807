package bitgrade.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts and times commands. Everything runs on the JDK that runs the benchmark. */
final class Tools {
    private static final int MILLIS_BETWEEN_LOOKS = 200;
    private static final int KILOBYTES_PER_MEGABYTE = 1024;

    /**
     * How a command went.
     *
     * @param peakMegabytes the most resident memory of the process itself, or 0 where there is no /proc
     */
    record Timed(int exit, double seconds, long peakMegabytes) {
        Timed exiting(int expected) {
            if (exit != expected) {
                throw new IllegalStateException("A command exited with " + exit + ", not " + expected);
            }
            return this;
        }
    }

    private Tools() {}

    static Path jdk(String tool) {
        return Path.of(System.getProperty("java.home"), "bin", tool);
    }

    static ProcessBuilder builder(List<?> command) {
        ProcessBuilder builder =
                new ProcessBuilder(command.stream().map(String::valueOf).toList());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return builder.redirectErrorStream(true);
    }

    static Timed time(List<?> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process =
                builder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        long peak = 0;
        while (!process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakOf(process));
        }
        return new Timed(process.exitValue(), secondsSince(start), peak);
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation is Error Prone's own, and no dependency of ours.
    static void say(String format, Object... arguments) {
        System.out.println(String.format(Locale.ROOT, format, arguments));
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static long peakOf(Process process) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/" + process.pid() + "/status"))) {
            return lines.filter(line -> line.startsWith("VmHWM:"))
                            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                            .sum()
                    / KILOBYTES_PER_MEGABYTE;
        } catch (IOException | UncheckedIOException noProc) {
            return 0;
        }
    }
}
