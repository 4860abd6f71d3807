package bitgrade.harness.cli;

import bitgrade.harness.sandbox.process.ClassArchive;
import bitgrade.harness.sandbox.process.JarArchive;
import bitgrade.harness.sandbox.walls.SandboxMode;
import bitgrade.harness.sandbox.walls.WallSettings;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.sandbox.warmup.WorkerWarmup;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.FileUtils;

/** Makes the class archives of a jar after its first check, while nobody waits. It runs no student's code. */
public final class ArchiveMain {
    private ArchiveMain() {}

    /** The arguments are the folder of the class lists, and the sandbox mode of the workers. */
    public static void main(String[] arguments) throws InterruptedException {
        CompletableFuture<Void> ofWorkers = CompletableFuture.runAsync(() -> {
            try (WorkerLauncher launcher =
                    new WorkerLauncher(WallSettings.of(SandboxMode.valueOf(arguments[1])), true, notice -> {})) {
                WorkerWarmup.ensureArchive(launcher);
            }
        });
        try {
            JarArchive.make(Path.of(arguments[0]));
        } catch (IOException notMade) {
            FileUtils.deleteQuietly(new File(arguments[0]));
        } finally {
            ofWorkers.join();
        }
    }

    /** A run that broke off has listed too little, and leaves it to the next. */
    static void startBehind(List<String> java, Path lists, String sandbox, boolean complete) {
        if (!complete) {
            ClassArchive archive = JarArchive.ofThisJar();
            archive.cache().giveUp(archive.key(), lists);
            return;
        }
        List<String> command = new ArrayList<>(java);
        command.addAll(List.of(
                "-Djava.io.tmpdir=" + lists.resolveSibling(""),
                ArchiveMain.class.getName(),
                lists.toString(),
                sandbox));
        try {
            new ProcessBuilder(command)
                    .directory(lists.resolveSibling("").toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException notStarted) {
            FileUtils.deleteQuietly(lists.toFile());
        }
    }
}
