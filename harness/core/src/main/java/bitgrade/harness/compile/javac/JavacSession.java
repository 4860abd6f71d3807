package bitgrade.harness.compile.javac;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One submission's turn at the compiler. Sources are texts by path. */
public final class JavacSession implements AutoCloseable {
    private final JavacPool pool;
    private final Duration cpuLimit;
    private @Nullable JavacProcess process;

    JavacSession(JavacPool pool, Duration cpuLimit) {
        this.pool = pool;
        this.cpuLimit = cpuLimit;
    }

    public List<Outline> outline(Map<String, String> sources, int release) throws Breakdown {
        return ((Message.Outlines) ask(new Message.Parse(new TreeMap<>(sources), release))).outlines();
    }

    public Output compile(Map<String, String> sources, Map<String, byte[]> classPath, int release) throws Breakdown {
        Message request = new Message.Compile(new TreeMap<>(sources), new TreeMap<>(classPath), release);
        return ((Message.Compiled) ask(request)).output();
    }

    private Message ask(Message request) throws Breakdown {
        try {
            return askOnce(request, false);
        } catch (Breakdown first) {
            if (first.outOfTime()) {
                throw first;
            }
            // The cause may be what earlier submissions left behind in that process.
            return askOnce(request, true);
        }
    }

    private Message askOnce(Message request, boolean fresh) throws Breakdown {
        JavacProcess used = process != null ? process : begin(fresh);
        process = null;
        try {
            Message reply = used.ask(request);
            process = used;
            return reply;
        } catch (Breakdown breakdown) {
            pool.requireOpen();
            throw breakdown;
        } finally {
            if (process == null) {
                pool.discard(used);
            }
        }
    }

    /** A process that was lost while it waited in the pool is replaced; a new one that fails is the grader's fault. */
    private JavacProcess begin(boolean fresh) {
        JavacProcess next = fresh ? pool.start() : pool.take();
        try {
            next.begin(cpuLimit);
            return next;
        } catch (IllegalStateException notStarted) {
            pool.discard(next);
            if (fresh) {
                throw notStarted;
            }
            return begin(true);
        }
    }

    @Override
    public void close() {
        if (process != null) {
            pool.giveBack(process);
        }
        pool.endTurn();
    }
}
