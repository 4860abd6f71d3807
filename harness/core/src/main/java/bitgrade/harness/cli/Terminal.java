package bitgrade.harness.cli;

import bitgrade.harness.ci.WorkflowCommands;
import bitgrade.harness.text.Printable;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** The only way to the user's screen. It writes UTF-8, and no control character but its own. */
final class Terminal {
    private final PrintStream out;
    private final PrintStream err;
    private final BooleanSupplier colour;
    private final BooleanSupplier interactive;
    private String status = "";

    /** How a line is coloured. Its words always say the same. */
    enum Style {
        GOOD(32),
        BAD(31),
        STRONG(1);

        private final int code;

        Style(int code) {
            this.code = code;
        }
    }

    Terminal(PrintStream out, PrintStream err, BooleanSupplier colour, BooleanSupplier interactive) {
        this.out = out;
        this.err = err;
        this.colour = colour;
        this.interactive = interactive;
    }

    static Terminal system() {
        return new Terminal(
                utf8(FileDescriptor.out),
                utf8(FileDescriptor.err),
                () -> allowsColour(System.getenv()) && isTerminal(),
                () -> !"dumb".equals(System.getenv("TERM")) && isTerminal());
    }

    static boolean allowsColour(Map<String, String> environment) {
        return environment.getOrDefault("NO_COLOR", "").isEmpty() && !"dumb".equals(environment.get("TERM"));
    }

    static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    boolean interactive() {
        return interactive.getAsBoolean();
    }

    /** Sets the line that stays below all others on a terminal. An empty one takes it away. */
    synchronized void status(String line) {
        if (!status.isEmpty()) {
            out.print("\r\033[K");
        }
        status = line;
        out.print(line);
        out.flush();
    }

    void say(String text) {
        print(out, harmless(text));
    }

    /** The one way to print a line that a CI service obeys. The caller has escaped it. */
    void command(String line) {
        print(out, line);
    }

    void say(Style style, String text) {
        String shown = harmless(text);
        print(out, colour.getAsBoolean() ? "\033[" + style.code + "m" + shown + "\033[0m" : shown);
    }

    void warn(String text) {
        print(err, "bitgrade: " + harmless(text));
    }

    /** Tells of a fault of the grader's own, with the trace that its maintainer needs. */
    void fault(String consequence, Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        warn(consequence + " This is a fault of the grader's own, not of a submission.\n"
                + trace.toString().strip());
    }

    private static String harmless(String text) {
        return WorkflowCommands.defuse(Printable.text(text));
    }

    private synchronized void print(PrintStream stream, String line) {
        String below = status;
        status("");
        stream.println(line);
        status(below);
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    /** JDK 22 to 24 have a console even off a terminal, and a new method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
