package bitgrade.harness.sandbox.walls;

import bitgrade.harness.sandbox.process.ChildJvm;
import bitgrade.harness.support.concurrent.LargeStackThreads;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The outermost wall: new namespaces in which a worker sees the JDK, the system's libraries and its own runtime, all
 * read-only, and has no network.
 *
 * @param start the command up to the flags that differ among workers
 * @param capsScratch false before version 0.7, where the scratch folder is read-only instead
 */
record Bubblewrap(List<String> start, boolean capsScratch, List<String> readOnly) {
    static final String RUNTIME_JAR = "/worker.jar";

    private static final long SCRATCH_BYTES = 16 << 20;
    private static final int SECONDS_TO_PROBE = 60;
    private static final Path APPARMOR_SWITCH = Path.of("/proc/sys/kernel/apparmor_restrict_unprivileged_userns");
    private static final String APPARMOR_CURE =
            " AppArmor refuses it its namespaces, as on Ubuntu 24.04. To allow them,"
                    + " install the package apparmor-profiles, copy /usr/share/apparmor/extra-profiles/bwrap-userns-restrict to"
                    + " /etc/apparmor.d/, and run \"sudo systemctl reload apparmor\".";

    private static @Nullable FutureTask<Bubblewrap> early;

    /** Why this machine has no sandbox, as a sentence. */
    static final class Unavailable extends Exception {
        Unavailable(String reason) {
            super(reason);
        }
    }

    static synchronized void probeEarly() {
        early = new FutureTask<>(() -> tryOut(List.of()));
        LargeStackThreads.inTheBackground(early);
    }

    static synchronized Bubblewrap probe(List<String> asUser) throws Unavailable {
        try {
            return early != null && asUser.isEmpty() ? early.get() : tryOut(asUser);
        } catch (ExecutionException | InterruptedException failed) {
            return tryOut(asUser);
        }
    }

    /** Starts a JVM in a sandbox once, since an installed bubblewrap may still be refused its namespaces. */
    private static Bubblewrap tryOut(List<String> asUser) throws Unavailable {
        if (!System.getProperty("os.name").equals("Linux")) {
            throw new Unavailable("bubblewrap runs on Linux only.");
        }
        String failure = "";
        try {
            List<String> start = new ArrayList<>(asUser);
            start.addAll(List.of(executable().toString(), "--unshare-all", "--die-with-parent", "--new-session"));
            start.addAll(List.of("--cap-drop", "ALL", "--proc", "/proc", "--dev", "/dev"));
            for (boolean capsScratch : List.of(true, false)) {
                Bubblewrap sandbox = new Bubblewrap(start, capsScratch, mounts());
                failure = tryJava(sandbox.prefix(Path.of(ChildJvm.java().get(0)), 0, List.of()));
                if (failure.isEmpty()) {
                    return sandbox;
                }
            }
        } catch (IOException e) {
            failure = e.toString();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            failure = e.toString();
        }
        throw new Unavailable(explain(failure, Files.exists(APPARMOR_SWITCH)));
    }

    /** The kernel has AppArmor's switch on Ubuntu from 23.10 on. */
    static String explain(String failure, boolean hasAppArmorSwitch) {
        boolean appArmor = failure.contains("RTM_NEWADDR") || (hasAppArmorSwitch && failure.contains("uid map"));
        return "bubblewrap does not work here (" + failure + ")." + (appArmor ? APPARMOR_CURE : "");
    }

    private static Path executable() throws Unavailable {
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "/usr/bin")
                        .split(File.pathSeparator))
                .map(folder -> new File(folder, "bwrap"))
                // A relative entry could find a file that a student handed in.
                .filter(file -> file.isAbsolute() && file.canExecute())
                .map(File::toPath)
                .findFirst()
                .orElseThrow(() -> new Unavailable("bwrap is not on the PATH; install the package bubblewrap."));
    }

    /** What goes before a worker's command, with any more mounts that it needs. */
    List<String> prefix(Path runtimeJar, long dataBytes, List<String> mounts) {
        List<String> prefix = new ArrayList<>(start);
        prefix.addAll(
                capsScratch
                        ? List.of("--size", String.valueOf(SCRATCH_BYTES + dataBytes), "--tmpfs", "/tmp")
                        : List.of("--dir", "/tmp"));
        prefix.addAll(readOnly);
        prefix.addAll(mounts);
        prefix.addAll(List.of("--ro-bind", runtimeJar.toString(), RUNTIME_JAR));
        prefix.addAll(List.of("--remount-ro", "/dev", "--remount-ro", "/", "--chdir", "/tmp", "--"));
        return prefix;
    }

    private static List<String> mounts() throws IOException {
        List<String> prefix = new ArrayList<>();
        Set<Path> visible = visiblePaths();
        visible.forEach(path -> prefix.addAll(List.of("--ro-bind-try", path.toString(), path.toString())));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            File ours = new File(entry).getCanonicalFile();
            if (ours.isFile() && visible.stream().anyMatch(ours.toPath()::startsWith)) {
                for (Path alias : List.of(ours.toPath(), Path.of(ours.toString().replaceFirst("^/usr", "")))) {
                    prefix.addAll(
                            Files.exists(alias) ? List.of("--ro-bind", "/dev/null", alias.toString()) : List.of());
                }
            }
        }
        return prefix;
    }

    private static Set<Path> visiblePaths() throws IOException {
        Path jdk = Path.of(System.getProperty("java.home"));
        Set<Path> paths = new TreeSet<>(Set.of(jdk));
        Stream.of("/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache", "/nix/store")
                .map(Path::of)
                .forEach(paths::add);
        // Distributions move a JDK's configuration to /etc, and link to it.
        try (Stream<Path> files = Files.walk(jdk)) {
            for (Path link :
                    files.filter(Files::isSymbolicLink).filter(Files::exists).toList()) {
                Path target = link.toRealPath();
                if (target.startsWith("/etc")
                        && target.getNameCount() > 2
                        && target.getName(1).toString().startsWith("java")) {
                    paths.add(Path.of("/").resolve(target.subpath(0, 2)));
                }
            }
        }
        return paths;
    }

    /** Empty on success, else what went wrong. */
    private static String tryJava(List<String> prefix) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(prefix);
        command.addAll(ChildJvm.java());
        command.addAll(List.of("-Xmx32m", "-version"));
        Process process = ChildJvm.builder(command).redirectErrorStream(true).start();
        if (!process.waitFor(SECONDS_TO_PROBE, TimeUnit.SECONDS)) {
            ChildJvm.kill(process);
            return "it hangs";
        }
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        return process.exitValue() == 0
                ? ""
                : "exit " + process.exitValue() + ": "
                        + said.lines().findFirst().orElse("");
    }
}
