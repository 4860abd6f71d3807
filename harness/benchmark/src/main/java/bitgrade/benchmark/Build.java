package bitgrade.benchmark;

import bitgrade.harness.model.result.ResultJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** One build of bitgrade, with a cache of its own that starts empty. */
record Build(String name, Path root, Path work) {
    private static final String RELEASE = "ca8e8bc";
    private static final int MILLIS_BETWEEN_LOOKS = 100;

    /** Built from the history of a checkout. */
    static Build release(Path checkout, Path work) throws IOException, InterruptedException {
        Path root = work.resolve("checkout");
        Tools.time(List.of("git", "clone", "--quiet", "--no-checkout", checkout, root))
                .exiting(0);
        Tools.time(List.of("git", "-C", root, "checkout", "--quiet", RELEASE)).exiting(0);
        Build build = new Build(RELEASE, root, work);
        build.run("--version").exiting(0);
        return build;
    }

    Tools.Timed run(Object... arguments) throws IOException, InterruptedException {
        return time(Stream.concat(Stream.of(root.resolve("bitgrade")), Stream.of(arguments))
                .toList());
    }

    /** Then waits, untimed, for what a first check leaves running to make its archives. */
    Tools.Timed time(List<?> command) throws IOException, InterruptedException {
        Path cache = work.resolve("cache");
        Tools.Timed timed =
                Tools.time(Stream.concat(Stream.of("env", "CI=", "BITGRADE_CACHE=" + cache), command.stream())
                        .toList());
        while (ProcessHandle.allProcesses()
                .anyMatch(each -> String.join(" ", each.info().arguments().orElse(new String[0]))
                        .contains("ArchiveMain " + cache))) {
            Thread.sleep(MILLIS_BETWEEN_LOOKS);
        }
        return timed;
    }

    /** So that the next grading of a class starts from nothing. */
    void forget(Path folder) {
        emptyCache();
        FileUtils.deleteQuietly(outOf(folder).toFile());
    }

    private Path outOf(Path folder) {
        return work.resolve(folder.getFileName() + "-out");
    }

    void emptyCache() {
        FileUtils.deleteQuietly(work.resolve("cache").toFile());
    }

    /** The checker of a kit for the default assignment. */
    Path checker() throws IOException, InterruptedException {
        Path checker = work.resolve("kit/bitgrade-check.jar");
        if (!Files.exists(checker)) {
            run("kit", "--out", work.resolve("kit")).exiting(0);
        }
        return checker;
    }

    /** Fails unless exactly the faulty students lose points. */
    Tools.Timed grade(Path folder, int students, IntPredicate isFaulty, Object... flags)
            throws IOException, InterruptedException {
        Path out = outOf(folder);
        Tools.Timed timed = run(Stream.concat(
                                Stream.of(
                                        "grade",
                                        folder,
                                        "--out",
                                        out,
                                        "--sandbox",
                                        System.getProperty("sandbox", "required")),
                                Stream.of(flags))
                        .toArray())
                .exiting(0);
        for (int student = 0; student < students; student++) {
            Path result =
                    out.resolve("students").resolve(SampleClass.name(student)).resolve("result.json");
            if (ResultJson.read(Files.readString(result)).fullMarks() == isFaulty.test(student)) {
                throw new IllegalStateException(SampleClass.name(student) + " got the wrong grade from " + name);
            }
        }
        return timed;
    }
}
