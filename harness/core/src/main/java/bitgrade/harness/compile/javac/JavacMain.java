package bitgrade.harness.compile.javac;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The compiler's process. It ends at the first thing that goes wrong, and as soon as its input closes. */
public final class JavacMain {
    private static final long STACK_BYTES = 64L << 20;
    private static final Map<String, String> PROBE = Map.of(
            "Probe.java",
            "import java.util.*; class Probe { Object f(List<Long> a) { return a.stream().map(x -> \"\" + x); } }");

    private final BlockingQueue<Message> requests = new LinkedBlockingQueue<>();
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
            ObjectInputStream in = Message.reader(System.in);
            while (true) {
                child.requests.add(Message.readFrom(in));
            }
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private void serve() {
        try {
            Javac javac = new Javac();
            Output probe = javac.compile(PROBE, Map.of(), Runtime.version().feature(), path -> {});
            if (probe.classes().isEmpty()) {
                throw new IllegalStateException("A right source does not compile: " + probe.problems());
            }
            new Message.Ready().writeTo(out);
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

    private Message answer(Javac javac, Message request) throws IOException {
        working = "";
        if (request instanceof Message.Compile compile) {
            return new Message.Compiled(
                    javac.compile(compile.sources(), compile.classPath(), compile.release(), this::announce));
        }
        Message.Parse parse = (Message.Parse) request;
        return new Message.Outlines(javac.outline(parse.sources(), parse.release(), this::announce));
    }

    private void announce(String path) {
        if (!path.equals(working)) {
            working = path;
            try {
                new Message.Working(path).writeTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
