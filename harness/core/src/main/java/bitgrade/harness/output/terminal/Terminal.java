package bitgrade.harness.output.terminal;

import bitgrade.harness.output.ci.WorkflowCommands;
import bitgrade.harness.support.text.PrintableText;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** The only way to the user's screen. It writes no control character but its own. */
public final class Terminal {
    private final PrintStream out;
    private final PrintStream err;
    private final ConsoleTraits console;
    private String status = "";

    /** How a line is coloured. Its words always say the same. */
    public enum Style {
        GOOD(32),
        BAD(31),
        STRONG(1);

        private final int code;

        Style(int code) {
            this.code = code;
        }
    }

    public Terminal(OutputStream out, OutputStream err, ConsoleTraits console) {
        this.out = new PrintStream(out, true, console.charset());
        this.err = new PrintStream(err, true, console.charset());
        this.console = console;
    }

    public static Terminal system() {
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                ConsoleTraits.of(System.getProperties(), System.getenv(), isTerminal()));
    }

    public static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    boolean interactive() {
        return console.interactive();
    }

    /** Sets the line that stays below all others on a terminal. An empty one takes it away. */
    synchronized void status(String line) {
        if (!status.isEmpty()) {
            out.print("\r" + " ".repeat(status.length()) + "\r");
        }
        status = line;
        out.print(line);
        out.flush();
    }

    public void say(String text) {
        print(out, harmless(text));
    }

    /** The one way to print a line that a CI service obeys. The caller has escaped it. */
    public void command(String line) {
        print(out, line);
    }

    public void say(Style style, String text) {
        String shown = harmless(text);
        print(out, console.colour() ? "\033[" + style.code + "m" + shown + "\033[0m" : shown);
    }

    public void warn(String text) {
        print(err, "bitgrade: " + harmless(text));
    }

    /** Tells of a fault of the grader's own, with the trace that its maintainer needs. */
    public void fault(String consequence, Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        warn(consequence + " This is a fault of the grader's own, not of a submission.\n"
                + trace.toString().strip());
    }

    private static String harmless(String text) {
        return WorkflowCommands.defuse(PrintableText.text(text));
    }

    private synchronized void print(PrintStream stream, String line) {
        String below = status;
        status("");
        stream.println(console.spelled(line));
        status(below);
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
