package bitgrade.harness.sandbox.walls;

import bitgrade.harness.sandbox.process.ChildJvm;
import bitgrade.harness.sandbox.process.ClassArchive;
import bitgrade.harness.support.text.UserError;
import bitgrade.worker.runtime.Meter;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** Starts worker processes, each with its caps, none of the user's environment, and a scratch folder of its own. */
public final class WorkerLauncher implements AutoCloseable {
    private static final List<String> FLAGS = List.of(
            "-Xmx" + Meter.HEAP_MEGABYTES + "m",
            "-Xms" + Meter.HEAP_MEGABYTES + "m",
            "-Xmn32m",
            "-XX:MaxMetaspaceSize=96m",
            "-XX:MaxDirectMemorySize=32m",
            "-XX:ReservedCodeCacheSize=32m",
            // A worker lives for under a second, so the JIT starts early on loops, and inlines little but the meter.
            "-XX:TieredStopAtLevel=1",
            "-XX:Tier3BackEdgeThreshold=4000",
            "-XX:Tier0BackedgeNotifyFreqLog=9",
            "-XX:C1MaxInlineSize=16",
            "-XX:CICompilerCount=1",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=inline," + Meter.class.getName() + "::enter",
            "-XX:CompileCommand=inline," + Meter.class.getName() + "::loop",
            "-XX:StringTableSize=4096",
            "-XX:+DisableExplicitGC",
            "-XX:MaxJavaStackTraceDepth=96",
            // The same code must give the same messages and the same order in hash tables, run after run.
            "-XX:-OmitStackTraceInFastThrow",
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:hashCode=3",
            // Parallel streams then run on the calling thread, where steps are counted.
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0",
            "-Dline.separator=\n",
            "-Djava.io.tmpdir=.");

    private static final String ARCHIVE_IN_SANDBOX = "/archive";

    private final RunFolder home = RunFolder.create();
    private final Map<String, Path> jars = new ConcurrentHashMap<>();

    /** A sandbox dies with the thread that started it, so one thread that outlives them all starts them. */
    private final ExecutorService parent = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "worker-parent");
        thread.setDaemon(true);
        return thread;
    });

    private final Map<String, ClassArchive> archives = new ConcurrentHashMap<>();
    private final Map<String, Path> archiveFiles = new ConcurrentHashMap<>();
    private final WallSettings walls;
    private final boolean startsAhead;
    private final @Nullable UnprivilegedUser unprivileged;
    private final @Nullable Bubblewrap bubblewrap;

    /**
     * A started process, which closing ends.
     *
     * @param archived whether it has read a class archive
     * @param beforeEnd lets it finish one that it writes
     */
    public record Launched(Process process, ScratchFolder scratch, boolean archived, Consumer<Process> beforeEnd)
            implements AutoCloseable {
        /** What a process that failed to start wrote to its standard error. */
        public String lastWords() {
            ChildJvm.kill(process);
            try {
                return new String(process.getErrorStream().readNBytes(2000), StandardCharsets.UTF_8).strip();
            } catch (IOException e) {
                return e.toString();
            }
        }

        @Override
        public void close() {
            beforeEnd.accept(process);
            ChildJvm.kill(process);
            process.onExit().join();
            process.destroy();
            scratch.close();
        }
    }

    /** Begins to try the sandbox, for a launcher that is made later. */
    public static void probeEarly() {
        Bubblewrap.probeEarly();
    }

    /** A launcher without bubblewrap, for code that is the user's own. */
    public static WorkerLauncher withoutSandbox() {
        return new WorkerLauncher(WallSettings.of(SandboxMode.OFF), true, notice -> {});
    }

    /**
     * Says through {@code notices} when {@link SandboxMode#AUTO} has to do without bubblewrap.
     *
     * @param startsAhead whether there is memory for a worker to start while its code is still being compiled
     */
    public WorkerLauncher(WallSettings walls, boolean startsAhead, Consumer<String> notices) {
        this.walls = walls;
        this.startsAhead = startsAhead;
        SandboxMode mode = walls.sandbox();
        try {
            unprivileged = walls.user() == WorkerUser.SAME ? null : UnprivilegedUser.admit(home.path());
        } catch (RuntimeException e) {
            home.close();
            throw e;
        }
        Bubblewrap found = null;
        try {
            found = mode == SandboxMode.OFF ? null : Bubblewrap.probe(asUser());
        } catch (Bubblewrap.Unavailable e) {
            if (mode == SandboxMode.REQUIRED) {
                home.close();
                throw new UserError(
                        "--sandbox required, but " + e.getMessage() + " Mend that, or use --sandbox auto.", e);
            }
            notices.accept("Grading without the bubblewrap sandbox: " + e.getMessage()
                    + " The worker's limits and the allow-list still hold.");
        }
        bubblewrap = found;
    }

    public WallSettings walls() {
        return walls;
    }

    public boolean startsAhead() {
        return startsAhead;
    }

    /** The walls that really stand, as a result names them. */
    public List<String> wallNames() {
        return Stream.of(
                        "process",
                        walls.allowList() ? "allow-list" : "",
                        unprivileged == null ? "" : "unprivileged-user",
                        bubblewrap == null ? "" : "bubblewrap")
                .filter(wall -> !wall.isEmpty())
                .toList();
    }

    private List<String> asUser() {
        return unprivileged == null ? List.of() : unprivileged.prefix();
    }

    /** Whether code that opens files could reach none of the user's, whatever it got past. */
    public boolean hidesFiles() {
        return bubblewrap != null || unprivileged != null;
    }

    /** It lasts as long as this launcher. */
    public Path jarOf(WorkerRuntime runtime) {
        return jars.computeIfAbsent(runtime.name(), name -> {
            Path jar = runtime.writeJar(home.path());
            if (unprivileged != null) {
                unprivileged.letRead(jar);
            }
            return jar;
        });
    }

    public Launched launch(WorkerRuntime runtime, boolean mayReadArchive) {
        return launch(runtime, mayReadArchive ? archiveFile(runtime) : Optional.empty(), Optional.empty());
    }

    /** A worker that leaves the class archive of its runtime when it ends, if there is none yet. Only for the user's own code. */
    public Optional<Launched> launchToWriteArchive(WorkerRuntime runtime) {
        return unprivileged != null || archiveFile(runtime).isPresent()
                ? Optional.empty()
                : archiveOf(runtime).draft().map(draft -> launch(runtime, Optional.empty(), Optional.of(draft)));
    }

    private Launched launch(WorkerRuntime runtime, Optional<Path> read, Optional<Path> draft) {
        Path runtimeJar = jarOf(runtime);
        List<String> mounts = new ArrayList<>();
        read.ifPresent(file -> mounts.addAll(List.of("--ro-bind-try", file.toString(), ARCHIVE_IN_SANDBOX)));
        draft.ifPresent(
                file -> mounts.addAll(List.of("--bind", file.resolveSibling("").toString(), ARCHIVE_IN_SANDBOX)));
        List<String> command = new ArrayList<>(
                bubblewrap == null ? asUser() : bubblewrap.prefix(runtimeJar, runtime.dataBytes(), mounts));
        command.addAll(ChildJvm.java());
        read.ifPresent(file -> command.add(ClassArchive.flagToRead(bubblewrap == null ? file : ARCHIVE_IN_SANDBOX)));
        draft.ifPresent(file -> command.add(
                ClassArchive.flagToWrite(bubblewrap == null ? file : ARCHIVE_IN_SANDBOX + "/" + file.getFileName())));
        command.addAll(FLAGS);
        command.addAll(ChildJvm.flagsToMapFast());
        // From the scratch folder, since the whole path may hold the character that separates a class path.
        String classPath =
                bubblewrap == null ? ".." + File.separator + runtimeJar.getFileName() : Bubblewrap.RUNTIME_JAR;
        command.addAll(List.of("-cp", classPath, runtime.main().getName()));
        Consumer<Process> beforeEnd =
                process -> draft.ifPresent(file -> archiveOf(runtime).finish(process, file));
        return CompletableFuture.supplyAsync(() -> start(command, read.isPresent(), beforeEnd), parent)
                .join();
    }

    /** Another user could not reach the cache. */
    private Optional<Path> archiveFile(WorkerRuntime runtime) {
        return unprivileged != null
                ? Optional.empty()
                : Optional.ofNullable(archiveFiles.computeIfAbsent(
                        runtime.name(), name -> archiveOf(runtime).find().orElse(null)));
    }

    private ClassArchive archiveOf(WorkerRuntime runtime) {
        return archives.computeIfAbsent(runtime.name(), name -> {
            try {
                return ClassArchive.of(
                        name, FileUtils.checksumCRC32(jarOf(runtime).toFile()), FLAGS, bubblewrap == null);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Launched start(List<String> command, boolean archived, Consumer<Process> beforeEnd) {
        try {
            ScratchFolder scratch = new ScratchFolder(Files.createTempDirectory(home.path(), "scratch"));
            if (unprivileged != null) {
                unprivileged.give(scratch);
            }
            return new Launched(
                    ChildJvm.builder(command).directory(scratch.path().toFile()).start(), scratch, archived, beforeEnd);
        } catch (IOException e) {
            throw new UncheckedIOException("A worker did not start", e);
        }
    }

    @Override
    public void close() {
        parent.shutdown();
        home.close();
    }
}
