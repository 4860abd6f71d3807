package bitgrade.harness.compile.javac;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The compiler's process. It ends at the first thing that goes wrong, and as soon as its input closes. */
public final class JavacMain {
    private static final long STACK_BYTES = 64L << 20;
    private static final Map<String, String> PROBE = Map.of(
            "Probe.java",
            "import java.util.*; class Probe { Object f(List<Long> a) { return a.stream().map(x -> \"\" + x); } }");

    private final BlockingQueue<JavacMessage> requests = new LinkedBlockingQueue<>();
    private final ObjectOutputStream out;
    private String working = "";

    private JavacMain(OutputStream out) throws IOException {
        this.out = new ObjectOutputStream(out);
    }

    public static void main(String[] arguments) throws IOException {
        JavacMain child = new JavacMain(System.out);
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        try {
            new Thread(null, child::serve, "javac", STACK_BYTES).start();
            ObjectInputStream in = JavacMessage.reader(System.in);
            while (true) {
                child.requests.add(JavacMessage.readFrom(in));
            }
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private void serve() {
        try {
            InProcessJavac javac = new InProcessJavac();
            CompilerOutput probe = javac.compile(
                    new JavacMessage.Compile(
                            PROBE, Map.of(), List.of(), Runtime.version().feature()),
                    path -> {});
            if (probe.classes().isEmpty()) {
                throw new IllegalStateException("A right source does not compile: " + probe.problems());
            }
            new JavacMessage.Ready().writeTo(out);
            // The judge reads standard error only after a failed start, and a full pipe would block.
            System.setErr(System.out);
            while (true) {
                answer(javac, requests.take()).writeTo(out);
            }
        } catch (IOException | InterruptedException | RuntimeException | LinkageError e) {
            System.err.println(e);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private JavacMessage answer(InProcessJavac javac, JavacMessage request) throws IOException {
        working = "";
        if (request instanceof JavacMessage.Compile compile) {
            return new JavacMessage.Compiled(javac.compile(compile, this::announce));
        }
        JavacMessage.Parse parse = (JavacMessage.Parse) request;
        return new JavacMessage.Outlines(javac.outline(parse.sources(), parse.release(), this::announce));
    }

    private void announce(String path) {
        if (!path.equals(working)) {
            working = path;
            try {
                new JavacMessage.Working(path).writeTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
