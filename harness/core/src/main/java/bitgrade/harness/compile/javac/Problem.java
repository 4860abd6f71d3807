package bitgrade.harness.compile.javac;

import bitgrade.harness.result.CompileError;
import java.io.Serializable;

/** An error as {@link CompileError} describes it, with javac's code for its kind. The path is empty if it has none. */
public record Problem(String path, int line, int column, String message, String excerpt, String code)
        implements Serializable {
    /** A problem with a whole file, found by the grader. */
    public static Problem of(String path, String message) {
        return new Problem(path, 0, 0, message, "", "");
    }

    public CompileError error() {
        return new CompileError(path, line, column, message, excerpt);
    }

    /** Whether a class that was left out could be the cause. */
    public boolean isUnknownName() {
        return code.contains("cant.resolve") || code.contains("doesnt.exist") || code.contains("cant.access");
    }

    /** Whether the source uses syntax that this JDK has only as a preview. */
    public boolean needsNewerJava() {
        return code.contains("preview");
    }

    /** Whether a method differs from the one that it should implement. */
    public boolean isWrongSignature() {
        return code.contains("override") || code.contains("name.clash");
    }
}
