package bitgrade.harness.process;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** What the compiler's and the workers' processes have in common. */
public final class ChildJvm {
    private static final List<String> LOCALE = List.of("LANG", "LC_ALL", "LC_CTYPE");

    private ChildJvm() {}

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
     * A builder with an empty environment, but for what a JVM needs to start: one variable on Windows, and the locale if
     * a path has letters outside ASCII.
     */
    public static ProcessBuilder builder(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        boolean ascii = command.stream().allMatch(StandardCharsets.US_ASCII.newEncoder()::canEncode);
        builder.environment()
                .keySet()
                .removeIf(name -> !name.equalsIgnoreCase("SystemRoot") && (ascii || !LOCALE.contains(name)));
        return builder;
    }

    /** Ends a process and all that it started. */
    public static void kill(Process process) {
        List<ProcessHandle> descendants = process.descendants().toList();
        // Through the handle, since Process.destroyForcibly would wait for a blocked write to the child.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }
}
