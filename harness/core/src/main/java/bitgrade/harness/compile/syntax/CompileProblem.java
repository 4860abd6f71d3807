package bitgrade.harness.compile.syntax;

import bitgrade.harness.model.evidence.CompileError;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An error as {@link CompileError} describes it, with what javac and its trees tell of its kind.
 *
 * @param path empty if it has none
 * @param code javac's
 * @param needs the Java release that would accept the code, or 0
 * @param site the part of the source that it is confined to, if the file can do without that part
 * @param member the declaration that holds it
 */
public record CompileProblem(
        String path,
        int line,
        int column,
        String message,
        String excerpt,
        String code,
        int needs,
        @Nullable ErrorSite site,
        @Nullable ErrorSite member)
        implements Serializable {
    /** A problem with a whole file, found by the grader. */
    public static CompileProblem of(String path, String message) {
        return of(path, message, 0);
    }

    public static CompileProblem of(String path, String message, int needs) {
        return new CompileProblem(path, 0, 0, message, "", "", needs, null, null);
    }

    public CompileError error() {
        return new CompileError(path, line, column, message, excerpt);
    }

    /** The place and the first line of the message. */
    public String gist() {
        return (line == 0 ? path : path + ":" + line) + ": "
                + message.lines().findFirst().orElse("");
    }

    /** Whether a class that was left out could be the cause. */
    public boolean isUnknownName() {
        return code.contains("cant.resolve") || code.contains("doesnt.exist") || code.contains("cant.access");
    }

    /** Whether it names a package that neither the JDK nor the course offers. */
    public boolean isUnknownPackage() {
        return code.contains("package.not.visible")
                || (code.contains("doesnt.exist") && message.matches("(?s)package [a-z]\\w*\\..*"));
    }

    public boolean usesPreview() {
        return code.contains("preview");
    }

    /** Whether a method differs from the one that it should implement. */
    public boolean isWrongSignature() {
        return code.contains("override") || code.contains("name.clash");
    }

    public boolean liesIn(ErrorSite.Kind kind) {
        return site != null && site.kind() == kind;
    }
}
