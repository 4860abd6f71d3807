package bitgrade.harness.cli;

import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.sandbox.process.ChildJvm;
import bitgrade.harness.sandbox.process.ClassArchive;
import bitgrade.harness.sandbox.process.JarArchive;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a short command in a second JVM. A jar cannot choose its JVM's flags, and such a run is much faster without the optimising
 * JIT and with a class archive. Until that JVM has started, nothing here uses a lambda or a library, which are slow to load.
 */
final class Relaunch {
    /** Set in the second JVM. */
    private static final String STARTED = "bitgrade.relaunched";

    private static final List<String> FLAGS =
            List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xlog:disable");

    private Relaunch() {}

    /** Exits with the command's code, or returns if the command is to be run in this JVM. */
    static void run(String mainClass, String[] arguments, String sandbox) throws InterruptedException {
        if (Boolean.getBoolean(STARTED)) {
            ProcessHandle.current().parent().ifPresent(Relaunch::endWith);
            return;
        }
        File jar = new File(System.getProperty("java.class.path")).getAbsoluteFile();
        List<String> java = java(jar);
        List<String> command = new ArrayList<>(java);
        if (!jar.isFile() || !addOwnOptions(command) || !canPassOn(command) || !canPassOn(List.of(arguments))) {
            return;
        }
        Path lists = addArchive(command, mayLeadToArchive(arguments));
        command.add(mainClass);
        command.addAll(List.of(arguments));
        Process second;
        try {
            second = new ProcessBuilder(command).inheritIO().start();
        } catch (IOException noSecondJvm) {
            return;
        }
        Runtime.getRuntime().addShutdownHook(new Stopper(second));
        int code = second.waitFor();
        if (lists != null) {
            ArchiveMain.startBehind(java, lists, sandbox, code <= ExitCode.POINTS_LOST.code);
        }
        System.exit(code);
    }

    /** A machine that runs one CI job would never use it. */
    private static boolean mayLeadToArchive(String[] arguments) {
        return arguments.length > 0
                && arguments[0].equals("check")
                && !List.of(arguments).contains("--watch")
                && !"true".equals(System.getenv("CI"));
    }

    private static List<String> java(File jar) {
        List<String> java = new ArrayList<>(FLAGS);
        java.addAll(ChildJvm.flagsToStartFast());
        java.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        for (String property : List.of("java.io.tmpdir", "stdout.encoding", "sun.stdout.encoding")) {
            if (System.getProperty(property) != null) {
                java.add("-D" + property + "=" + System.getProperty(property));
            }
        }
        java.addAll(List.of("-D" + STARTED + "=true", "-cp", jar.getPath()));
        return java;
    }

    /** False if the user has set up this JVM in a way that a second one could not share. */
    private static boolean addOwnOptions(List<String> command) {
        for (String option : ProcessHandle.current().info().arguments().orElse(new String[0])) {
            if (!option.startsWith("-") || option.equals("-jar") || option.equals("-cp")) {
                break;
            }
            if (!option.startsWith("-D")
                    && !option.startsWith("-Xm")
                    && !option.startsWith("-Xss")
                    && !FLAGS.contains(option)) {
                return false;
            }
            command.add(option);
        }
        return !(System.getenv("JAVA_TOOL_OPTIONS")
                        + System.getenv("JDK_JAVA_OPTIONS")
                        + System.getenv("_JAVA_OPTIONS"))
                .contains("GC");
    }

    /** Gives the folder in which the run lists its classes, if there is no archive yet and it is to lead to one. */
    private static @Nullable Path addArchive(List<String> command, boolean mayList) {
        ClassArchive archive = JarArchive.ofThisJar();
        Path file = archive.find().orElse(null);
        if (file != null && canPassOn(List.of(file.toString()))) {
            command.addAll(List.of(ClassArchive.flagToRead(file), "-D" + JarArchive.FILE + "=" + file));
        }
        Path draft = file == null && mayList ? archive.draft().orElse(null) : null;
        if (draft == null || !canPassOn(List.of(draft.toString()))) {
            return null;
        }
        Path lists = draft.resolveSibling("");
        command.addAll(List.of(JarArchive.flagToList(lists.resolve("judge")), "-D" + JarArchive.LISTS + "=" + lists));
        return lists;
    }

    /** Whether no locale and no rule of quoting can change a word on its way. */
    private static boolean canPassOn(List<String> words) {
        for (char letter : String.join(" ", words).toCharArray()) {
            if (letter > '~' || letter == '"' || letter == '*') {
                return false;
            }
        }
        return true;
    }

    /** The first JVM cannot pass it on when it is killed outright. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private static void endWith(ProcessHandle first) {
        first.onExit().thenRun(() -> System.exit(ExitCode.GRADER_FAULT.code));
    }

    /** Passes a signal on, and lets the second JVM clean up. */
    private static final class Stopper extends Thread {
        private final Process second;

        Stopper(Process second) {
            this.second = second;
        }

        @Override
        public void run() {
            second.destroy();
            try {
                second.waitFor();
            } catch (InterruptedException e) {
                interrupt();
            }
        }
    }
}
