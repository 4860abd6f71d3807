package bitgrade.worker.runtime.observe;

import org.jspecify.annotations.Nullable;

/** What observed code calls to tell where it is and what its variables hold. */
public final class Hooks {
    /** Far more than a submission has. */
    private static final int MOST_LINES = 1 << 20;

    private Hooks() {}

    /** Which of the changes from a number on is in force; any other answer means none of them. */
    public static int change(int first) {
        return Observer.change - first;
    }

    public static void enter() {
        Tracer tracer = tracer();
        if (tracer != null) {
            tracer.enter();
        }
    }

    /** After the variables, and before the line runs. */
    public static void line(int line) {
        if (line < MOST_LINES) {
            Observer.LINES.set(line);
        }
        Tracer tracer = tracer();
        if (tracer != null) {
            tracer.line(line);
        }
    }

    public static void leave(boolean byException) {
        Tracer tracer = tracer();
        if (tracer != null) {
            tracer.leave(byException);
        }
    }

    public static void whole(long value, String name) {
        if (Observer.tracer != null) {
            object(value, name);
        }
    }

    public static void real(double value, String name) {
        if (Observer.tracer != null) {
            object(value, name);
        }
    }

    public static void letter(char value, String name) {
        if (Observer.tracer != null) {
            object(value, name);
        }
    }

    public static void flag(boolean value, String name) {
        object(value, name);
    }

    public static void object(@Nullable Object value, String name) {
        Tracer tracer = tracer();
        if (tracer != null) {
            tracer.variable(name, value);
        }
    }

    /** The value is the variable that was given last, under this name. */
    public static void fieldRead(String name, int line) {
        Tracer tracer = tracer();
        if (tracer != null) {
            tracer.fieldRead(name, line);
        }
    }

    public static void fieldWritten(String name) {
        Tracer tracer = tracer();
        if (tracer != null) {
            tracer.fieldWritten(name);
        }
    }

    /** Reading a student's own collection runs their code, which is no part of the trace. */
    private static @Nullable Tracer tracer() {
        return ValueText.isBusy() ? null : Observer.tracer;
    }
}
