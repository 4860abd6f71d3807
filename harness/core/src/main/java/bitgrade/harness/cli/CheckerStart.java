package bitgrade.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts a kit's checker. A jar cannot choose its JVM's flags, and in a run this short the optimising
 * JIT takes more CPU time than the checks do, so the checker runs in a second JVM without it.
 */
public final class CheckerStart {
    /** Set in the second JVM. */
    static final String STARTED = "bitgrade.relaunched";

    private CheckerStart() {}

    public static void main(String[] arguments) throws InterruptedException {
        String classPath = System.getProperty("java.class.path");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-D" + STARTED + "=true",
                "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                "-cp",
                classPath,
                CheckerMain.class.getName()));
        for (String encoding : List.of("stdout.encoding", "sun.stdout.encoding")) {
            if (System.getProperty(encoding) != null) {
                command.add(1, "-D" + encoding + "=" + System.getProperty(encoding));
            }
        }
        command.addAll(List.of(arguments));
        Process checker;
        try {
            checker =
                    canPassOn(command) ? new ProcessBuilder(command).inheritIO().start() : null;
        } catch (IOException noSecondJvm) {
            checker = null;
        }
        if (checker == null) {
            CheckerMain.main(arguments);
        } else {
            Runtime.getRuntime().addShutdownHook(new Stopper(checker));
            System.exit(checker.waitFor());
        }
    }

    /** Whether no locale and no rule of quoting can change a word on its way. */
    private static boolean canPassOn(List<String> command) {
        for (char letter : String.join(" ", command).toCharArray()) {
            if (letter > '~' || letter == '"' || letter == '*') {
                return false;
            }
        }
        return true;
    }

    /** Passes a signal on, and lets the checker clean up. */
    private static final class Stopper extends Thread {
        private final Process checker;

        Stopper(Process checker) {
            this.checker = checker;
        }

        @Override
        public void run() {
            checker.destroy();
            try {
                checker.waitFor();
            } catch (InterruptedException e) {
                interrupt();
            }
        }
    }
}
