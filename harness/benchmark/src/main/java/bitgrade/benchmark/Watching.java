package bitgrade.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Times a kit's {@code --watch} from a save until the new result.json stands. */
final class Watching {
    private static final int MILLIS_BETWEEN_LOOKS = 5;
    private static final int MILLIS_BETWEEN_SAVES = 1000;

    private Watching() {}

    /** Saves each solution once, with a change to its code. */
    static List<Double> saves(Path checker, Path project) throws IOException, InterruptedException {
        Path out = project.resolveSibling("watch-out");
        Path result = out.resolve("result.json");
        Process watch = Tools.builder(
                        List.of(Tools.jdk("java"), "-jar", checker, "check", project, "--watch", "--out", out))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (Stream<Path> files = Files.list(project)) {
            awaitChange(watch, result, FileTime.fromMillis(0));
            List<Double> seconds = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                Thread.sleep(MILLIS_BETWEEN_SAVES);
                FileTime before = Files.getLastModifiedTime(result);

                long start = System.nanoTime();
                SampleClass.change(project, file.getFileName().toString().replace(".java", ""));
                awaitChange(watch, result, before);
                seconds.add(Tools.secondsSince(start));
            }
            return seconds;
        } finally {
            watch.destroy();
            watch.waitFor();
        }
    }

    private static void awaitChange(Process watch, Path result, FileTime before)
            throws IOException, InterruptedException {
        while (!Files.exists(result) || Files.getLastModifiedTime(result).equals(before)) {
            if (!watch.isAlive()) {
                throw new IllegalStateException("--watch ended with " + watch.exitValue());
            }
            Thread.sleep(MILLIS_BETWEEN_LOOKS);
        }
    }
}
