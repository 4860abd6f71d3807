package bitgrade.harness.compile.javac;

import bitgrade.harness.sandbox.process.ChildJvm;
import bitgrade.harness.sandbox.process.JarArchive;
import bitgrade.harness.sandbox.process.Watchdog;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The judge's end of one compiler process. */
final class JavacProcess {
    private static final List<String> FLAGS = List.of("-Xms64m", "-Xmx384m", "-XX:+ExitOnOutOfMemoryError");
    private static final Duration START_CPU = Duration.ofSeconds(60);
    private static final int LAST_WORDS_BYTES = 2000;

    private final Process process;
    private final Watchdog watchdog;
    private @Nullable Pipes channel;

    private record Pipes(ObjectInputStream in, ObjectOutputStream out) {}

    /** Starts the process, and does not wait for it. */
    JavacProcess() {
        List<String> command = new ArrayList<>(ChildJvm.java());
        command.addAll(FLAGS);
        command.addAll(ChildJvm.flagsToStartFast());
        command.addAll(JarArchive.flagsForChild("compiler"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), JavacMain.class.getName()));
        try {
            process = ChildJvm.builder(command).start();
        } catch (IOException e) {
            throw new UncheckedIOException("The compiler's process cannot be started", e);
        }
        Process started = process;
        watchdog = new Watchdog(started, alarm -> ChildJvm.kill(started));
    }

    /** Waits until the process is ready, then allows it this much CPU time for all requests until {@link #rest}. */
    void begin(Duration cpuLimit) {
        if (channel == null) {
            watchdog.arm(START_CPU);
            try {
                ObjectInputStream in = JavacMessage.reader(process.getInputStream());
                JavacMessage.readFrom(in);
                channel = new Pipes(in, new ObjectOutputStream(process.getOutputStream()));
            } catch (IOException e) {
                throw new IllegalStateException("The compiler's process did not start: " + lastWords(), e);
            }
        }
        watchdog.arm(cpuLimit);
    }

    JavacMessage ask(JavacMessage request) throws CompilerBreakdown {
        Pipes open = Objects.requireNonNull(channel);
        String working = "";
        try {
            request.writeTo(open.out());
            JavacMessage reply = JavacMessage.readFrom(open.in());
            while (reply instanceof JavacMessage.Working progress) {
                working = progress.path();
                reply = JavacMessage.readFrom(open.in());
            }
            return reply;
        } catch (IOException e) {
            if (watchdog.alarm().equals(Optional.of(Watchdog.Alarm.WALL))) {
                // No source can make javac wait, so this is the machine's doing.
                throw new IllegalStateException("The compiler's process stood still", e);
            }
            throw new CompilerBreakdown(working, watchdog.alarm().isPresent());
        }
    }

    void rest() {
        watchdog.disarm();
    }

    boolean isAlive() {
        return process.isAlive() && watchdog.alarm().isEmpty();
    }

    void kill() {
        watchdog.close();
        ChildJvm.kill(process);
        process.onExit().join();
    }

    private String lastWords() {
        kill();
        try {
            return new String(process.getErrorStream().readNBytes(LAST_WORDS_BYTES), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            return e.toString();
        }
    }
}
