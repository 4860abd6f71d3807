package bitgrade.harness.compile.javac;

import bitgrade.harness.support.text.UserError;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** A bounded number of compiler processes, started when needed and kept warm. */
public final class JavacPool implements AutoCloseable {
    /** If no pool takes it, it ends with this JVM, when its input closes. */
    private static @Nullable JavacProcess early;

    private static final Duration CPU_LIMIT = Duration.ofSeconds(20);

    private final Semaphore turns;
    private final int keptWarm;
    private final Duration cpuLimit;
    private final Set<JavacProcess> running = new HashSet<>();
    private final Deque<JavacProcess> idle = new ArrayDeque<>();
    private boolean closed;

    public static JavacPool warm(int processes) {
        return new JavacPool(processes, processes, CPU_LIMIT);
    }

    /** One process, which ends after each session and so leaves its memory to a worker. */
    public static JavacPool cold() {
        return new JavacPool(1, 0, CPU_LIMIT);
    }

    /** The CPU limit holds for one session in one process. */
    public JavacPool(int processes, int keptWarm, Duration cpuLimit) {
        this.keptWarm = keptWarm;
        if (processes < 1) {
            throw new IllegalArgumentException("At least one compiler process is needed, not " + processes);
        }
        this.turns = new Semaphore(processes, true);
        this.cpuLimit = cpuLimit;
    }

    /** Starts the process that the first pool to need one will take. A cold compiler is the longest wait of a single check. */
    public static synchronized void startEarly() {
        if (early == null && hasCompiler()) {
            early = new JavacProcess();
        }
    }

    /** Leaves a warm process to the next pool that needs one. */
    public synchronized void handOver() {
        synchronized (JavacPool.class) {
            if (early == null && !idle.isEmpty()) {
                early = idle.pop();
                running.remove(early);
            }
        }
    }

    private static synchronized JavacProcess earlyOrNew() {
        JavacProcess process = early != null && early.isAlive() ? early : new JavacProcess();
        early = null;
        return process;
    }

    /** Throws on a JRE. */
    public static void requireCompiler() {
        if (!hasCompiler()) {
            throw new UserError("Sources cannot be compiled, because the Java in " + System.getProperty("java.home")
                    + " has no compiler. Install a JDK (17 or later) and point JAVA_HOME at it.");
        }
    }

    /** Waits for a turn. */
    public JavacSession open() {
        requireCompiler();
        try {
            turns.acquire();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while waiting for a compiler", e);
        }
        return new JavacSession(this, cpuLimit);
    }

    /** The warmest process, or a new one. */
    synchronized JavacProcess take() {
        while (!idle.isEmpty()) {
            JavacProcess process = idle.pop();
            if (process.isAlive()) {
                return process;
            }
            discard(process);
        }
        return start();
    }

    synchronized JavacProcess start() {
        requireOpen();
        JavacProcess process = earlyOrNew();
        running.add(process);
        return process;
    }

    synchronized void giveBack(JavacProcess process) {
        if (idle.size() < keptWarm) {
            process.rest();
            idle.push(process);
        } else {
            discard(process);
        }
    }

    synchronized void discard(JavacProcess process) {
        process.kill();
        running.remove(process);
    }

    void endTurn() {
        turns.release();
    }

    synchronized void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The compilers are closed");
        }
    }

    private static boolean hasCompiler() {
        return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
    }

    @Override
    public synchronized void close() {
        closed = true;
        running.forEach(JavacProcess::kill);
        running.clear();
        idle.clear();
    }
}
