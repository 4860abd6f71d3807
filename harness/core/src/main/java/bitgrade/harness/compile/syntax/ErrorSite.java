package bitgrade.harness.compile.syntax;

import java.io.Serializable;

/**
 * A stretch of a source that can be taken out while the rest still compiles.
 *
 * @param name what is imported, the annotation, or the method
 * @param error where the error lies, from {@code start} up to {@code end}
 */
public record ErrorSite(Kind kind, String name, int start, int end, int error) implements Serializable {
    /** The statements of a method or a constructor are its body. A member is a whole field, method or nested class. */
    public enum Kind {
        IMPORT,
        ANNOTATION,
        BODY,
        MEMBER
    }
}
