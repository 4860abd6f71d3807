package bitgrade.harness.compile.javac;

import bitgrade.harness.compile.syntax.SourceOutline;
import java.nio.file.Path;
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

    public List<SourceOutline> outline(Map<String, String> sources, int release) throws CompilerBreakdown {
        return ((JavacMessage.Outlines) ask(new JavacMessage.Parse(new TreeMap<>(sources), release))).outlines();
    }

    public CompilerOutput compile(Map<String, String> sources, Map<String, byte[]> classPath, int release)
            throws CompilerBreakdown {
        return compile(sources, classPath, List.of(), release);
    }

    public CompilerOutput compile(
            Map<String, String> sources, Map<String, byte[]> classPath, List<Path> jars, int release)
            throws CompilerBreakdown {
        JavacMessage request = new JavacMessage.Compile(
                new TreeMap<>(sources),
                new TreeMap<>(classPath),
                jars.stream().map(Path::toString).toList(),
                release);
        return ((JavacMessage.Compiled) ask(request)).output();
    }

    private JavacMessage ask(JavacMessage request) throws CompilerBreakdown {
        try {
            return askOnce(request, false);
        } catch (CompilerBreakdown first) {
            if (first.outOfTime()) {
                throw first;
            }
            // The cause may be what earlier submissions left behind in that process.
            return askOnce(request, true);
        }
    }

    private JavacMessage askOnce(JavacMessage request, boolean fresh) throws CompilerBreakdown {
        JavacProcess used = process != null ? process : begin(fresh);
        process = null;
        try {
            JavacMessage reply = used.ask(request);
            process = used;
            return reply;
        } catch (CompilerBreakdown breakdown) {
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
