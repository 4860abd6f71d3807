package bitgrade.harness.sandbox.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;

/** What the compiler's and the workers' processes have in common. */
public final class ChildJvm {
    private static final List<String> LOCALE = List.of("LANG", "LC_ALL", "LC_CTYPE", "LOCPATH");

    /** With these, glibc serves a JVM's own memory from a few huge pages. Other C libraries ignore them. */
    private static final String MALLOC_SETTINGS = "glibc.malloc.hugetlb=1:glibc.malloc.arena_max=1"
            + ":glibc.malloc.top_pad=8000000:glibc.malloc.mmap_threshold=8000000";

    private static final Path OWN_CHILDREN = Path.of("/proc/thread-self/children");

    private ChildJvm() {}

    /** A young JVM spends much of its time on page faults: in its heap, and in its class archive if it moves that to a random address. */
    public static List<String> flagsToMapFast() {
        List<String> flags = new ArrayList<>(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:ArchiveRelocationMode=0"));
        if (System.getProperty("os.name").equals("Linux")) {
            flags.add("-XX:+UseTransparentHugePages");
        }
        return flags;
    }

    /** For a JVM that runs briefly and loads no student's class: most of its code is not worth compiling, nor verifying. */
    public static List<String> flagsToStartFast() {
        List<String> flags = flagsToMapFast();
        flags.addAll(List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:CompileThresholdScaling=4",
                "-XX:C1MaxInlineSize=16",
                "-XX:-PrintWarnings",
                "-XX:-BytecodeVerificationRemote"));
        return flags;
    }

    /** The launcher of the running JDK, with flags that keep the JVM's own words off its standard output. */
    public static List<String> java() {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:+DisableAttachMechanism",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:+SuppressFatalErrorMessage",
                "-Xlog:disable",
                "-Dfile.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US",
                "-Duser.timezone=UTC");
    }

    /**
     * A builder with none of the user's environment, but for what a JVM needs to start: one variable on Windows, and the locale,
     * without which it cannot name a path that has letters outside ASCII, its working folder included.
     */
    public static ProcessBuilder builder(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);

        builder.environment().keySet().removeIf(name -> !name.equalsIgnoreCase("SystemRoot") && !LOCALE.contains(name));
        builder.environment().put("GLIBC_TUNABLES", MALLOC_SETTINGS);
        return builder;
    }

    /** Ends a process and all that it started. */
    public static void kill(Process process) {
        List<ProcessHandle> descendants = descendants(process);
        // Through the handle, since Process.destroyForcibly would wait for a blocked write to the child.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    /** None where the system fails to list them, as macOS does now and then. Only Linux puts a sandbox in between. */
    static List<ProcessHandle> descendants(Process process) {
        try {
            return Files.exists(OWN_CHILDREN)
                    ? listedBelow(process.pid())
                    : process.descendants().toList();
        } catch (RuntimeException cannotList) {
            return List.of();
        }
    }

    /** Linux lists the children of each thread. The JDK reads every process of the machine instead. */
    private static List<ProcessHandle> listedBelow(long pid) {
        List<ProcessHandle> all = new ArrayList<>();
        for (File thread : Objects.requireNonNullElse(new File("/proc/" + pid + "/task").listFiles(), new File[0])) {
            try {
                for (String child :
                        StringUtils.split(Files.readString(thread.toPath().resolve("children")))) {
                    ProcessHandle.of(Long.parseLong(child)).ifPresent(all::add);
                    all.addAll(listedBelow(Long.parseLong(child)));
                }
            } catch (IOException ended) {
                // Then it has no children.
            }
        }
        return all;
    }
}
